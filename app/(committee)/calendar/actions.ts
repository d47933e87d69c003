"use server";

import type { Outcome } from "@/lib/core/problems";
import { setCalendarKey } from "@/lib/server/committee/calendar/calendar-key";
import { changeCalendar, type CalendarChangeInput } from "@/lib/server/committee/calendar/change-calendar";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";

/** The form leaves for the calendar. Drawn again, it would offer to undo what was just done. */
export async function changeCalendarAction(input: CalendarChangeInput): Promise<Outcome<void>> {
  return runAsUser((actor) => changeCalendar(actor, input));
}

export async function setCalendarKeyAction(wanted: boolean): Promise<Outcome<void>> {
  return runWrite((actor) => setCalendarKey(actor, wanted));
}
