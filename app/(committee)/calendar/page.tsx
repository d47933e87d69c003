import type { Metadata } from "next";
import { CalendarScreen } from "@/components/calendar/calendar-screen";
import { getCalendarKey } from "@/lib/server/calendar/calendar-key";
import { getCalendar } from "@/lib/server/calendar/get-calendar";
import { publicUrl } from "@/lib/server/settings";
import { queryOf } from "@/lib/server/web/page-props";
import { calendarAddress, calendarQuery } from "@/lib/views/calendar";
import { committeePage } from "../committee-page";
import { setCalendarKeyAction } from "./actions";

export const metadata: Metadata = { title: "Calendar" };

export default committeePage(async (user, props) => {
  const calendar = await getCalendar(user, calendarQuery(await queryOf(props)));
  const key = await getCalendarKey(user);
  const subscription = key && publicUrl() + calendarAddress.file({ scope: calendar.scope, show: calendar.show }, key);
  return <CalendarScreen {...{ calendar, user, subscription }} setKey={setCalendarKeyAction} />;
});
