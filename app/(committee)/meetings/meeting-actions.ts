import type { MeetingActions } from "@/components/committee/meetings/meeting-actions";
import { voteOnFamilyAction } from "../families/actions";
import { voteAction } from "../proposals/actions";
import { declareConflictAction } from "../proposals/conflict-actions";
import {
  addAgendaItemAction,
  answerMinutesAction,
  cancelMeetingAction,
  changeAgendaItemAction,
  draftAgendaAction,
  endMeetingAction,
  noteItemAction,
  openMeetingAction,
  rescheduleMeetingAction,
  takeAttendanceAction,
} from "./actions";

export const meetingActions: MeetingActions = {
  reschedule: rescheduleMeetingAction,
  cancel: cancelMeetingAction,
  draft: draftAgendaAction,
  addItem: addAgendaItemAction,
  changeItem: changeAgendaItemAction,
  attendance: takeAttendanceAction,
  open: openMeetingAction,
  note: noteItemAction,
  end: endMeetingAction,
  answer: answerMinutesAction,
  vote: voteAction,
  voteOnFamily: voteOnFamilyAction,
  declare: declareConflictAction,
};
