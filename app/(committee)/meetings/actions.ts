"use server";

import { answerMinutes } from "@/lib/server/committee/meetings/answer-minutes";
import { draftAgenda } from "@/lib/server/committee/meetings/draft-agenda";
import { addAgendaItem, changeAgendaItem } from "@/lib/server/committee/meetings/edit-agenda";
import { cancelMeeting, rescheduleMeeting, scheduleMeeting } from "@/lib/server/committee/meetings/plan-meeting";
import { endMeeting, noteItem, openMeeting, takeAttendance } from "@/lib/server/committee/meetings/run-meeting";
import { writeAction } from "@/lib/server/host/web/run-action";

export const scheduleMeetingAction = writeAction(scheduleMeeting);
export const rescheduleMeetingAction = writeAction(rescheduleMeeting);
export const cancelMeetingAction = writeAction(cancelMeeting);
export const draftAgendaAction = writeAction(draftAgenda);
export const addAgendaItemAction = writeAction(addAgendaItem);
export const changeAgendaItemAction = writeAction(changeAgendaItem);
export const takeAttendanceAction = writeAction(takeAttendance);
export const openMeetingAction = writeAction(openMeeting);
export const noteItemAction = writeAction(noteItem);
export const endMeetingAction = writeAction(endMeeting);
export const answerMinutesAction = writeAction(answerMinutes);
