import type { FamilyActions } from "@/components/decisions/families/family-actions";
import type { Declare } from "@/components/decisions/proposals/declare-conflict";
import type { ProposalActions } from "@/components/decisions/proposals/proposal-actions";
import type { Action } from "@/components/ui/requests";
import type { MeetingDetails } from "@/lib/records/minutes";
import type { Presence } from "@/lib/workflow/meeting-states";

type OnMeeting<Input = unknown> = Action<Input & { meetingId: string }>;

export interface MeetingActions {
  reschedule: OnMeeting<MeetingDetails>;
  cancel: OnMeeting<{ reason: string }>;
  draft: OnMeeting;
  addItem: OnMeeting<{ title: string; text: string }>;
  changeItem: OnMeeting<{ key: string; change: "up" | "down" | "drop" | "restore" }>;
  attendance: OnMeeting<{ presence: Record<string, Presence> }>;
  open: OnMeeting;
  note: OnMeeting<{ key: string; text: string; was: string }>;
  end: OnMeeting;
  answer: OnMeeting<{ minutesHash: string; correction: string | null }>;
  vote: ProposalActions["vote"];
  voteOnFamily: FamilyActions["vote"];
  declare: Declare;
}
