import type { MeetingDetails } from "@/lib/records/minutes";
import { changeCalendar, previewClosure } from "@/lib/server/committee/calendar/change-calendar";
import { getCalendar } from "@/lib/server/committee/calendar/get-calendar";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import { scheduleMeeting } from "@/lib/server/committee/meetings/plan-meeting";
import { openMeeting, takeAttendance } from "@/lib/server/committee/meetings/run-meeting";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { declareConflict } from "@/lib/server/decisions/proposals/declare-conflict";
import { createProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { entryTitle, USUAL_GROUPS, type CalendarQuery } from "@/lib/views/committee/calendar";
import type { Actor } from "@/lib/workflow/roles";
import { approve, indexSymbol, publish, reread } from "../support/steps";
import { people } from "../support/workspace";

export async function proposePostponement(
  change: ReadProposal,
  effective: string | null,
  judgment = "",
  symbol = indexSymbol,
) {
  const terms = { changeId: change.proposalId, effective };
  const input = {
    kind: "postponement",
    indexSymbol: symbol,
    terms,
    reason: "Markets are disorderly.",
    judgment,
  } as const;
  return reread({ proposalId: await createProposal(people.analyst, input) });
}

/** Gives the reference of its notice. */
export const postpone = async (...terms: Parameters<typeof proposePostponement>) =>
  publish(await approve(await proposePostponement(...terms)));

export const calendarOf = (period: string | null, query: Partial<CalendarQuery> = {}, actor = people.auditor) =>
  getCalendar(actor, { period, scope: null, show: USUAL_GROUPS, ...query });

/** A line for each entry. */
export async function linesOf(...query: Parameters<typeof calendarOf>): Promise<string[]> {
  const { entries } = await calendarOf(...query);
  return entries.map((entry) => `${entry.date} ${entryTitle(entry)}${entry.standing ? ` (${entry.standing})` : ""}`);
}

/** Closes the market on a day, or takes that closure back. */
export async function changeDay(date: string) {
  const preview = await previewClosure(people.administrator, { date });
  await changeCalendar(people.administrator, { date, seen: preview.seen, reason: "A storm" });
  return preview;
}

export const DETAILS: MeetingDetails = {
  title: "August meeting",
  date: "2025-08-05",
  time: "10:00",
  minutesLong: 45,
  place: "Room 4",
};

export const callMeeting = async (details: Partial<MeetingDetails> = {}) => ({
  meetingId: await scheduleMeeting(people.chair, { ...DETAILS, ...details }),
});

export const meetingView = ({ meetingId }: { meetingId: string }, actor = people.auditor) =>
  getMeeting(actor, meetingId);

export const attend = (on: { meetingId: string }, ...present: Actor[]) =>
  takeAttendance(people.analyst, {
    ...on,
    presence: Object.fromEntries(present.map(({ id }) => [id!, "present" as const])),
  });

export async function sitting(...present: Actor[]) {
  const on = await callMeeting();
  await attend(on, ...present);
  await openMeeting(people.chair, on);
  return on;
}

export const recuse = (member: Actor, ...proposals: ReadProposal[]) =>
  declareConflict(member, { proposals, text: "I hold its shares.", recuse: true });
