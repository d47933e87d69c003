import { Refusal } from "@/lib/core/problems";

export const MEETING_STATE_NAMES = {
  planned: "Planned",
  "in-session": "In session",
  ended: "Minutes to approve",
  minuted: "Minutes approved",
  cancelled: "Cancelled",
} as const;
export type MeetingState = keyof typeof MEETING_STATE_NAMES;

export const PRESENCE_NAMES = { present: "Present", remote: "By call", apologies: "Apologies" } as const;
export type Presence = keyof typeof PRESENCE_NAMES;

export const IN_THE_ROOM: Presence[] = ["present", "remote"];

export function attends(presence: string | null): boolean {
  return IN_THE_ROOM.some((each) => each === presence);
}

const STEPS = {
  plan: { from: ["planned"], barred: "it cannot be moved, cancelled or opened" },
  agenda: { from: ["planned", "in-session"], barred: "its agenda cannot change" },
  record: { from: ["planned", "in-session", "ended"], barred: "its record cannot change" },
  end: { from: ["in-session"], barred: "it cannot be ended" },
  approve: { from: ["ended"], barred: "it has no minutes to approve" },
} satisfies Record<string, { from: MeetingState[]; barred: string }>;

export type MeetingStep = keyof typeof STEPS;

const STATE_SENTENCES: Record<MeetingState, string> = {
  planned: "This meeting is not open yet",
  "in-session": "This meeting is in session",
  ended: "This meeting has ended",
  minuted: "This meeting's minutes are approved",
  cancelled: "This meeting is cancelled",
};

export function meetingAllows(state: MeetingState, step: MeetingStep): boolean {
  return STEPS[step].from.some((from) => from === state);
}

export function requireMeetingStep(state: MeetingState, step: MeetingStep): void {
  if (meetingAllows(state, step)) return;
  throw new Refusal(
    "conflict",
    `${STATE_SENTENCES[state]}, so ${STEPS[step].barred}. Reload the page to see where it stands.`,
  );
}
