import { randomBytes } from "node:crypto";
import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { proseField, requiredProse } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { appendAgendaItem } from "@/lib/server/record/meetings/meeting-rows";
import { listVotes } from "@/lib/server/record/proposals/deliberation";
import type { Paper } from "@/lib/views/committee/meeting";
import type { Actor } from "@/lib/workflow/roles";
import { storeItems } from "./draft-agenda";
import { actOnMeeting, logMeeting, onMeeting, requireItem } from "./meeting-records";

export const onItem = onMeeting.extend({ key: z.string().max(300) });

const addSchema = onMeeting.extend({
  title: requiredProse("Give the item a title.").max(200, "Keep this under 200 characters."),
  text: proseField,
});
const changeSchema = onItem.extend({ change: z.enum(["up", "down", "drop", "restore"]) });

export async function addAgendaItem(actor: Actor, input: z.input<typeof addSchema>): Promise<void> {
  const { title, text, ...on } = validate(addSchema, input);
  await actOnMeeting(actor, on, "agenda", async (transaction, meeting) => {
    const paper: Paper = {
      kind: "other",
      title,
      paragraphs: text ? [text] : [],
      tables: [],
      href: null,
      proposals: [],
    };
    const key = `other ${randomBytes(6).toString("hex")}`;
    await appendAgendaItem(transaction, meeting, key, paper);
    await logMeeting(transaction, actor, meeting, { type: "meeting.agenda-changed", item: title, change: "Added" });
  });
}

export async function changeAgendaItem(actor: Actor, input: z.input<typeof changeSchema>): Promise<void> {
  const { key, change, ...on } = validate(changeSchema, input);
  await actOnMeeting(actor, on, "agenda", async (transaction, meeting) => {
    const item = requireItem(meeting, key);
    const put = item.paper.proposals.map((each) => each.proposalId);
    const votes = await listVotes({ meetingId: meeting.id }, transaction);
    if (change === "drop" && votes.some(({ proposalId }) => put.includes(proposalId)))
      throw new Refusal(
        "conflict",
        "Votes were taken on this in the room, so it stays on the agenda and in the minutes.",
      );
    const shown = meeting.items.filter(({ dropped }) => !dropped);
    const moves = change === "up" || change === "down";
    const other = moves
      ? shown[shown.indexOf(item) + (change === "up" ? -1 : 1)]
      : { ...item, dropped: change === "drop" };
    if (!other) return;
    await storeItems(
      transaction,
      meeting.id,
      meeting.items.map((each) => (each === item ? other : each === other ? item : each)),
    );
    await logMeeting(transaction, actor, meeting, {
      type: "meeting.agenda-changed",
      item: item.paper.title,
      change: moves ? "Moved" : change === "drop" ? "Dropped" : "Restored",
    });
  });
}
