import type { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField, requiredProse } from "@/lib/records/input-fields";
import { ownId } from "@/lib/server/accounts/people/own-id";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { amendMeeting, loadMeeting, storeMinutesResponse } from "@/lib/server/record/meetings/meeting-rows";
import { requireMeetingStep } from "@/lib/workflow/meeting-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { logMeeting, onMeeting, readMinutesBallot } from "./meeting-records";

const schema = onMeeting.extend({
  minutesHash: idField,
  /** Null approves them. */
  correction: requiredProse("Say what should be corrected.").nullable(),
});

/** A member approves the minutes that they read, or asks for a correction. Their latest answer counts. */
export async function answerMinutes(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { meetingId, minutesHash, correction } = validate(schema, input);
  authorise(actor, "vote");
  const userId = ownId(actor);
  await write(async (transaction) => {
    const meeting = await loadMeeting(transaction, meetingId);
    requireMeetingStep(meeting.state, "approve");
    if (meeting.minutesHash !== minutesHash)
      throw new Refusal(
        "conflict",
        "These minutes were corrected while you had them open. Reload the page, and read them again.",
      );
    const at = new Date().toISOString();
    await storeMinutesResponse(transaction, { meetingId, userId, minutesHash, correction, at });
    const { entitled, approvals, needed } = await readMinutesBallot(transaction, meeting);
    if (!entitled.some(({ id }) => id === userId))
      throw new Refusal(
        "forbidden",
        "Only the members who were at a meeting approve its minutes. If you were there, have the attendance corrected.",
      );
    if (correction)
      return logMeeting(transaction, actor, meeting, { type: "meeting.correction-asked", text: correction });
    await logMeeting(transaction, actor, meeting, { type: "meeting.minutes-accepted", minutesHash });
    if (approvals < needed) return;
    await amendMeeting(transaction, meetingId, { state: "minuted", approvedAt: at });
    await logMeeting(transaction, actor, meeting, {
      type: "meeting.minutes-approved",
      minutesHash,
      approvals,
      entitled: entitled.length,
    });
  });
}
