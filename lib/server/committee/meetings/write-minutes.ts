import { canonicalJson, sha256 } from "@/lib/core/hash";
import { defined } from "@/lib/core/problems";
import { decisionsOf, parseMinutes, type Matter, type MinutedItem, type Minutes } from "@/lib/records/minutes";
import type { Transaction } from "@/lib/server/platform/database/client";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { amendMeeting, loadMeeting, type LoadedMeeting } from "@/lib/server/record/meetings/meeting-rows";
import type { Actor } from "@/lib/workflow/roles";
import { attendeesOf, logMeeting, requireItem, summaryOfMeeting } from "./meeting-records";
import { readMatter } from "./read-matters";

function sealed(content: Minutes): { minutes: string; minutesHash: string } {
  const minutes = canonicalJson(content);
  return { minutes, minutesHash: sha256(minutes) };
}

/** Ends a meeting. Its decisions are read in the same transaction, so no vote falls between the room and the minutes. */
export async function drawUpMinutes(transaction: Transaction, actor: Actor, meeting: LoadedMeeting): Promise<void> {
  const { id: meetingId, state, ...details } = summaryOfMeeting(meeting);
  const openedAt = defined(meeting.openedAt, "an open meeting's start");
  const attendees = await attendeesOf(transaction, meeting);
  const items: MinutedItem[] = [];
  for (const { key, paper, note } of meeting.items.filter(({ dropped }) => !dropped)) {
    const matters: Matter[] = [];
    for (const put of paper.proposals)
      matters.push((await readMatter(transaction, { meetingId, attendees }, put)).matter);
    items.push({
      key,
      title: paper.title,
      summary: paper.paragraphs[0] ?? "",
      note,
      decisions: decisionsOf(matters, openedAt),
    });
  }
  const endedAt = new Date().toISOString();
  const { quorum } = await getWorkspace(transaction);
  const minutes = sealed({ format: 1, ...details, openedAt, endedAt, quorum, attendees, items });
  await amendMeeting(transaction, meetingId, { state: "ended", endedAt, ...minutes });
  await logMeeting(transaction, actor, meeting, { type: "meeting.ended", minutesHash: minutes.minutesHash });
}

/** After the end, attendance and notes can be corrected, which makes new minutes. Votes and outcomes cannot. */
export async function correctMinutes(transaction: Transaction, actor: Actor, meetingId: string): Promise<void> {
  const meeting = await loadMeeting(transaction, meetingId);
  if (meeting.minutes === null) return;
  const before = parseMinutes(meeting.minutes);
  const now = await attendeesOf(transaction, meeting);
  // Who sat on the committee is as it was on the day.
  const attendees = [
    ...before.attendees.map((each) => ({ ...each, presence: now.find(({ id }) => id === each.id)?.presence ?? null })),
    ...now
      .filter((each) => each.presence && !before.attendees.some(({ id }) => id === each.id))
      .map((each) => ({ ...each, isMember: false })),
  ];
  const items = before.items.map((item) => ({ ...item, note: requireItem(meeting, item.key).note }));
  const minutes = sealed({ ...before, attendees, items });
  if (minutes.minutesHash === meeting.minutesHash) return;
  await amendMeeting(transaction, meetingId, minutes);
  await logMeeting(transaction, actor, meeting, {
    type: "meeting.minutes-corrected",
    minutesHash: minutes.minutesHash,
  });
}
