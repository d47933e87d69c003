"use server";

import type { Outcome } from "@/lib/core/problems";
import type { MeetingDetails } from "@/lib/records/minutes";
import { answerMinutes, type MinutesAnswer } from "@/lib/server/committee/meetings/answer-minutes";
import { draftAgenda } from "@/lib/server/committee/meetings/draft-agenda";
import {
  addAgendaItem,
  changeAgendaItem,
  type ItemChange,
  type NewItem,
} from "@/lib/server/committee/meetings/edit-agenda";
import type { OnMeeting } from "@/lib/server/committee/meetings/meeting-records";
import { cancelMeeting, rescheduleMeeting, scheduleMeeting } from "@/lib/server/committee/meetings/plan-meeting";
import {
  endMeeting,
  noteItem,
  openMeeting,
  takeAttendance,
  type AttendanceInput,
  type NoteInput,
} from "@/lib/server/committee/meetings/run-meeting";
import { runWrite } from "@/lib/server/host/web/run-action";

export async function scheduleMeetingAction(input: MeetingDetails): Promise<Outcome<string>> {
  return runWrite((actor) => scheduleMeeting(actor, input));
}

export async function rescheduleMeetingAction(input: MeetingDetails & OnMeeting): Promise<Outcome<void>> {
  return runWrite((actor) => rescheduleMeeting(actor, input));
}

export async function cancelMeetingAction(input: OnMeeting & { reason: string }): Promise<Outcome<void>> {
  return runWrite((actor) => cancelMeeting(actor, input));
}

export async function draftAgendaAction(input: OnMeeting): Promise<Outcome<void>> {
  return runWrite((actor) => draftAgenda(actor, input));
}

export async function addAgendaItemAction(input: NewItem): Promise<Outcome<void>> {
  return runWrite((actor) => addAgendaItem(actor, input));
}

export async function changeAgendaItemAction(input: ItemChange): Promise<Outcome<void>> {
  return runWrite((actor) => changeAgendaItem(actor, input));
}

export async function takeAttendanceAction(input: AttendanceInput): Promise<Outcome<void>> {
  return runWrite((actor) => takeAttendance(actor, input));
}

export async function openMeetingAction(input: OnMeeting): Promise<Outcome<void>> {
  return runWrite((actor) => openMeeting(actor, input));
}

export async function noteItemAction(input: NoteInput): Promise<Outcome<void>> {
  return runWrite((actor) => noteItem(actor, input));
}

export async function endMeetingAction(input: OnMeeting): Promise<Outcome<void>> {
  return runWrite((actor) => endMeeting(actor, input));
}

export async function answerMinutesAction(input: MinutesAnswer): Promise<Outcome<void>> {
  return runWrite((actor) => answerMinutes(actor, input));
}
