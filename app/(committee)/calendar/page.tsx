import type { Metadata } from "next";
import { CalendarScreen } from "@/components/committee/calendar/calendar-screen";
import { Watched } from "@/components/decisions/announcements/watched";
import { getCalendarKey } from "@/lib/server/committee/calendar/calendar-key";
import { getCalendar } from "@/lib/server/committee/calendar/get-calendar";
import { publicUrl } from "@/lib/server/platform/settings";
import { calendarAddress, calendarQuery } from "@/lib/views/committee/calendar";
import { committeePage } from "../committee-page";
import { recordExportAction } from "../notices/actions";
import { setCalendarKeyAction } from "./actions";

export const metadata: Metadata = { title: "Calendar" };

export default committeePage(async (user, { query }) => {
  const calendar = await getCalendar(user, calendarQuery(query));
  const key = await getCalendarKey(user);
  const subscription = key && publicUrl() + calendarAddress.file({ scope: calendar.scope, show: calendar.show }, key);
  const screen = <CalendarScreen {...{ calendar, user, subscription }} setKey={setCalendarKeyAction} />;
  const pending = [...new Set(calendar.entries.flatMap(({ secretOf }) => secretOf ?? []))];
  if (pending.length === 0) return screen;
  return (
    <Watched proposalIds={pending} page="The calendar" record={recordExportAction}>
      {screen}
    </Watched>
  );
});
