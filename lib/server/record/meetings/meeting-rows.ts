import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { MeetingDetails } from "@/lib/records/minutes";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import type { AgendaItem, Attendance, Meeting, MinutesResponse } from "@/lib/server/platform/database/generated/client";
import type { Paper } from "@/lib/views/committee/meeting";
import { IN_THE_ROOM, type MeetingState } from "@/lib/workflow/meeting-states";

/** The meeting in session that has a proposal on its agenda and a member in the room, if there is one. */
export async function meetingOn(reader: Reader, proposalId: string, userId: string): Promise<string | null> {
  const meeting = await reader.meeting.findFirst({
    where: {
      state: "in-session",
      attendance: { some: { userId, presence: { in: IN_THE_ROOM } } },
      // A paper names the proposals that it puts, and no other text in it can hold this unescaped.
      items: { some: { dropped: false, paper: { contains: `"proposalId":"${proposalId}"` } } },
    },
    select: { id: true },
  });
  return meeting?.id ?? null;
}

export type LoadedItem = Omit<AgendaItem, "paper"> & { paper: Paper };

export interface LoadedMeeting extends Meeting {
  state: MeetingState;
  /** In order, with those that were dropped. */
  items: LoadedItem[];
  attendance: Attendance[];
}

export async function loadMeeting(reader: Reader, id: string): Promise<LoadedMeeting> {
  const row = await reader.meeting.findUnique({
    where: { id },
    include: { items: { orderBy: { position: "asc" } }, attendance: true },
  });
  if (!row) throw new Refusal("not-found", "There is no such meeting. Choose one from the list of meetings.");
  const items = row.items.map((item) => ({ ...item, paper: JSON.parse(item.paper) as Paper }));
  return { ...row, state: row.state as MeetingState, items };
}

/** Soonest first, without their minutes. */
export function findMeetings(
  { id, states, from, through }: { id?: string; states?: MeetingState[]; from?: MarketDate; through?: MarketDate },
  reader: Reader = database(),
): Promise<Omit<Meeting, "minutes">[]> {
  return reader.meeting.findMany({
    where: { id, state: { in: states }, date: { gte: from, lte: through } },
    omit: { minutes: true },
    orderBy: { date: "asc" },
  });
}

/** Latest first, each with the length of its agenda. */
export async function meetingsWithCounts(): Promise<(Omit<Meeting, "minutes"> & { items: number })[]> {
  const rows = await database().meeting.findMany({
    omit: { minutes: true },
    include: { _count: { select: { items: { where: { dropped: false } } } } },
    orderBy: [{ date: "desc" }, { time: "desc" }],
  });
  return rows.map(({ _count, ...row }) => ({ ...row, items: _count.items }));
}

export async function createMeeting(transaction: Transaction, id: string, details: MeetingDetails): Promise<void> {
  await transaction.meeting.create({ data: { id, ...details, state: "planned", draftedAt: "" } });
}

export async function amendMeeting(
  transaction: Transaction,
  id: string,
  data: Partial<Omit<Meeting, "id">> & { state?: MeetingState },
): Promise<void> {
  await transaction.meeting.update({ where: { id }, data });
}

export async function replaceAgenda(transaction: Transaction, meetingId: string, data: AgendaItem[]): Promise<void> {
  await transaction.agendaItem.deleteMany({ where: { meetingId } });
  await transaction.agendaItem.createMany({ data });
}

export async function appendAgendaItem(
  transaction: Transaction,
  { id, items }: LoadedMeeting,
  key: string,
  paper: Paper,
): Promise<void> {
  await transaction.agendaItem.create({
    data: { meetingId: id, key, position: items.length, paper: JSON.stringify(paper) },
  });
}

export async function storeItemNote(
  transaction: Transaction,
  meetingId: string,
  key: string,
  note: string,
): Promise<void> {
  await transaction.agendaItem.update({ where: { meetingId_key: { meetingId, key } }, data: { note } });
}

export async function replaceAttendance(
  transaction: Transaction,
  meetingId: string,
  presence: Record<string, string>,
): Promise<void> {
  await transaction.attendance.deleteMany({ where: { meetingId } });
  await transaction.attendance.createMany({
    data: Object.entries(presence).map(([userId, each]) => ({ meetingId, userId, presence: each })),
  });
}

export async function storeMinutesResponse(transaction: Transaction, data: Omit<MinutesResponse, "id">): Promise<void> {
  await transaction.minutesResponse.create({ data });
}

/** To one text of the minutes, in the order given. */
export function minutesResponses(reader: Reader, meetingId: string, minutesHash: string): Promise<MinutesResponse[]> {
  return reader.minutesResponse.findMany({ where: { meetingId, minutesHash }, orderBy: { id: "asc" } });
}
