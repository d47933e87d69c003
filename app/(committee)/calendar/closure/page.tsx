import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { ClosureScreen } from "@/components/calendar/closure-screen";
import { previewClosure } from "@/lib/server/calendar/change-calendar";
import { outcomeOf } from "@/lib/server/log";
import { queryOf } from "@/lib/server/web/page-props";
import { authorise } from "@/lib/workflow/roles";
import { changeCalendarAction } from "../actions";

export const metadata: Metadata = { title: "Market closure" };

export default committeePage(async (user, props) => {
  authorise(user, "administer");
  const date = (await queryOf(props)).get("date") ?? "";
  const preview = date ? await outcomeOf(() => previewClosure(user, { date })) : null;
  return <ClosureScreen date={date} preview={preview} change={changeCalendarAction} />;
});
