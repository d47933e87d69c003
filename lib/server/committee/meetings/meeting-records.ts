import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { membersPresent, parseMinutes, type Attendee } from "@/lib/records/minutes";
import { allPeople, listActive } from "@/lib/server/accounts/people/list-users";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Reader, Transaction } from "@/lib/server/platform/database/client";
import type { Meeting, MinutesResponse } from "@/lib/server/platform/database/generated/client";
import { write } from "@/lib/server/platform/database/write";
import {
  loadMeeting,
  minutesResponses,
  type LoadedItem,
  type LoadedMeeting,
} from "@/lib/server/record/meetings/meeting-rows";
import type { Person } from "@/lib/views/accounts/people";
import type { MeetingSummary } from "@/lib/views/committee/meeting";
import type { MeetingHappening } from "@/lib/workflow/events/meetings";
import { requireMeetingStep, type MeetingState, type MeetingStep, type Presence } from "@/lib/workflow/meeting-states";
import { authorise, type Actor } from "@/lib/workflow/roles";

export const onMeeting = z.object({ meetingId: idField });
export type OnMeeting = z.input<typeof onMeeting>;

export function summaryOfMeeting({
  id,
  title,
  date,
  time,
  minutesLong,
  place,
  state,
}: Omit<Meeting, "minutes">): MeetingSummary {
  return { id, title, date, time, minutesLong, place, state: state as MeetingState };
}

export function logMeeting(transaction: Transaction, actor: Actor, on: Meeting, what: MeetingHappening): Promise<void> {
  return appendEvent(transaction, actor, { ...what, meetingId: on.id, title: on.title });
}

export function requireItem({ items }: LoadedMeeting, key: string): LoadedItem {
  const item = items.find((each) => each.key === key);
  if (item) return item;
  throw new Refusal("not-found", "That item is no longer on the agenda. Reload the page.");
}

/** Everyone who could attend, members first, and anyone who did and has left since. */
export async function attendeesOf(reader: Reader, { attendance }: LoadedMeeting): Promise<Attendee[]> {
  return (await allPeople(reader))
    .flatMap(({ id, name, roles, disabled }) => {
      const presence = (attendance.find(({ userId }) => userId === id)?.presence ?? null) as Presence | null;
      return disabled && !presence ? [] : [{ id, name, isMember: roles.includes("member") && !disabled, presence }];
    })
    .sort((left, right) => Number(right.isMember) - Number(left.isMember));
}

/** A step of whoever runs a meeting. It reads the meeting under the write lock, so that nobody acts on a stale one. */
export function actOnMeeting<Result>(
  actor: Actor,
  { meetingId }: OnMeeting,
  step: MeetingStep,
  change: (transaction: Transaction, meeting: LoadedMeeting) => Promise<Result>,
): Promise<Result> {
  authorise(actor, "convene");
  return write(async (transaction) => {
    const meeting = await loadMeeting(transaction, meetingId);
    requireMeetingStep(meeting.state, step);
    return change(transaction, meeting);
  });
}

export interface MinutesBallot {
  entitled: Person[];
  /** Each person's latest response to the minutes as they stand. */
  responses: Map<string, MinutesResponse>;
  approvals: number;
  needed: number;
}

/** More than half of the members who were there approve the minutes. If all of them have left, their successors do. */
export async function readMinutesBallot(reader: Reader, { id, minutes, minutesHash }: Meeting): Promise<MinutesBallot> {
  const present = minutes ? membersPresent(parseMinutes(minutes).attendees) : [];
  const members = await listActive("member", reader);
  const staying = members.filter((member) => present.some((each) => each.id === member.id));
  const entitled = staying.length > 0 ? staying : members;
  const rows = await minutesResponses(reader, id, minutesHash ?? "");
  const responses = new Map(rows.map((row) => [row.userId, row]));
  const approvals = entitled.filter((member) => responses.get(member.id)?.correction === null).length;
  return { entitled, responses, approvals, needed: Math.floor(entitled.length / 2) + 1 };
}
