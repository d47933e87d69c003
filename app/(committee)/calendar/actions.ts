"use server";

import { setCalendarKey } from "@/lib/server/committee/calendar/calendar-key";
import { changeCalendar } from "@/lib/server/committee/calendar/change-calendar";
import { userAction, writeAction } from "@/lib/server/host/web/run-action";

/** The form leaves for the calendar. Drawn again, it would offer to undo what was just done. */
export const changeCalendarAction = userAction(changeCalendar);
export const setCalendarKeyAction = writeAction(setCalendarKey);
