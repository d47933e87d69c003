import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { ClosureScreen } from "@/components/committee/calendar/closure-screen";
import { previewClosure } from "@/lib/server/committee/calendar/change-calendar";
import { outcomeOf } from "@/lib/server/platform/log";
import { authorise } from "@/lib/workflow/roles";
import { changeCalendarAction } from "../actions";

export const metadata: Metadata = { title: "Market closure" };

export default committeePage(async (user, { query }) => {
  authorise(user, "administer");
  const date = query.get("date") ?? "";
  const preview = date ? await outcomeOf(() => previewClosure(user, { date })) : null;
  return <ClosureScreen date={date} preview={preview} change={changeCalendarAction} />;
});
