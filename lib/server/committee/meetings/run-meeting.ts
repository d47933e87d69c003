import { z } from "zod";
import { counted } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { idField, proseField } from "@/lib/records/input-fields";
import { membersPresent } from "@/lib/records/minutes";
import { validate } from "@/lib/server/platform/validate";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import {
  amendMeeting,
  findMeetings,
  replaceAttendance,
  storeItemNote,
} from "@/lib/server/record/meetings/meeting-rows";
import { listVotes } from "@/lib/server/record/proposals/deliberation";
import { attends, PRESENCE_NAMES, type Presence } from "@/lib/workflow/meeting-states";
import type { Actor } from "@/lib/workflow/roles";
import { onItem } from "./edit-agenda";
import { actOnMeeting, attendeesOf, logMeeting, onMeeting, requireItem, type OnMeeting } from "./meeting-records";
import { correctMinutes, drawUpMinutes } from "./write-minutes";

const attendanceSchema = onMeeting.extend({
  /** By account. Anyone left out is absent. */
  presence: z.record(idField, z.enum(Object.keys(PRESENCE_NAMES) as Presence[])),
});
const noteSchema = onItem.extend({
  text: proseField,
  /** The note that the writer started from. */
  was: z.string(),
});

export async function takeAttendance(actor: Actor, input: z.input<typeof attendanceSchema>): Promise<void> {
  const { presence, ...on } = validate(attendanceSchema, input);
  await actOnMeeting(actor, on, "record", async (transaction, meeting) => {
    const { meetingId } = on;
    const attendees = (await attendeesOf(transaction, meeting)).map((each) => ({
      ...each,
      presence: presence[each.id] ?? null,
    }));
    if (Object.keys(presence).some((id) => !attendees.some((each) => each.id === id)))
      throw new Refusal("conflict", "One of these people no longer has an account. Reload the page.");
    const voters = await listVotes({ meetingId }, transaction);
    const gone = attendees.find((each) => !attends(each.presence) && voters.some(({ userId }) => userId === each.id));
    if (gone)
      throw new Refusal(
        "conflict",
        `${gone.name} voted in the room, and so was present. If they left early, say so in a note.`,
      );
    if (meeting.openedAt && membersPresent(attendees).length === 0)
      throw new Refusal("bad-input", "A meeting that was opened had members in it. Mark those who were there.");
    await replaceAttendance(transaction, meetingId, presence);
    await logMeeting(transaction, actor, meeting, {
      type: "meeting.attendance-taken",
      present: attendees.filter((each) => attends(each.presence)).map(({ name }) => name),
      apologies: attendees.filter((each) => each.presence === "apologies").map(({ name }) => name),
    });
    await correctMinutes(transaction, actor, meetingId);
  });
}

/** From now until its end, a vote by a member who is present, on a proposal on the agenda, is a vote in the room. */
export async function openMeeting(actor: Actor, input: OnMeeting): Promise<void> {
  await actOnMeeting(actor, validate(onMeeting, input), "plan", async (transaction, meeting) => {
    const [other] = await findMeetings({ states: ["in-session"] }, transaction);
    if (other) throw new Refusal("conflict", `“${other.title}” is still in session. End that first.`);
    const present = membersPresent(await attendeesOf(transaction, meeting)).length;
    const { quorum } = await getWorkspace(transaction);
    if (present < quorum) {
      const message = `${counted(present, "member is", "members are")} marked present, and the quorum is ${quorum}. Take attendance, or move the meeting.`;
      throw new Refusal("conflict", message);
    }
    await amendMeeting(transaction, meeting.id, { state: "in-session", openedAt: new Date().toISOString() });
    await logMeeting(transaction, actor, meeting, { type: "meeting.opened" });
  });
}

/** What was said on an item. Of two people who write at once, the second is told, and loses nothing. */
export async function noteItem(actor: Actor, input: z.input<typeof noteSchema>): Promise<void> {
  const { key, text, was, ...on } = validate(noteSchema, input);
  await actOnMeeting(actor, on, "record", async (transaction, meeting) => {
    const item = requireItem(meeting, key);
    if (item.note === text) return;
    if (item.note !== was) {
      const message = `Somebody has changed this note to “${item.note}”. Copy your text, close this, and start again from theirs.`;
      throw new Refusal("conflict", message, { field: "text" });
    }
    await storeItemNote(transaction, meeting.id, key, text);
    await logMeeting(transaction, actor, meeting, { type: "meeting.noted", item: item.paper.title, text });
    await correctMinutes(transaction, actor, meeting.id);
  });
}

export async function endMeeting(actor: Actor, input: OnMeeting): Promise<void> {
  await actOnMeeting(actor, validate(onMeeting, input), "end", (transaction, meeting) =>
    drawUpMinutes(transaction, actor, meeting),
  );
}
