import { randomBytes } from "node:crypto";
import { z } from "zod";
import { yearOf } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { newYorkInstant } from "@/lib/core/time-of-day";
import { dateField, proseField, requiredProse } from "@/lib/records/input-fields";
import type { MeetingDetails } from "@/lib/records/minutes";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { amendMeeting, createMeeting, loadMeeting } from "@/lib/server/record/meetings/meeting-rows";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { draftPapers } from "../agenda/draft-papers";
import { storePapers } from "./draft-agenda";
import { actOnMeeting, logMeeting, onMeeting } from "./meeting-records";

const LENGTH = "Enter a length from 5 to 600 minutes.";
const SHORT = "Keep this under 200 characters.";

const detailsSchema = z.object({
  title: requiredProse("Give the meeting a title.").max(200, SHORT),
  date: dateField.refine((date) => yearOf(date) >= 1998 && yearOf(date) <= 2099, "Check the year."),
  time: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "Enter a time in New York as HH:MM."),
  minutesLong: z.int(LENGTH).min(5, LENGTH).max(600, LENGTH),
  place: proseField.max(200, SHORT),
});

function readDetails(input: MeetingDetails): MeetingDetails {
  const details = validate(detailsSchema, input);
  if (newYorkInstant(details.date, details.time)) return details;
  throw new Refusal("bad-input", "New York's clocks skip that hour on that day. Choose another time.", {
    field: "time",
  });
}

/** Calls a meeting, with an agenda drafted from what is pending, and gives its id. */
export async function scheduleMeeting(actor: Actor, input: MeetingDetails): Promise<string> {
  const details = readDetails(input);
  authorise(actor, "convene");
  const papers = await draftPapers(actor);
  const id = randomBytes(9).toString("hex");
  await write(async (transaction) => {
    await createMeeting(transaction, id, details);
    const { title, date, time, place } = details;
    await appendEvent(transaction, actor, { type: "meeting.scheduled", meetingId: id, title, date, time, place });
    await storePapers(transaction, actor, await loadMeeting(transaction, id), papers);
  });
  return id;
}

export async function rescheduleMeeting(actor: Actor, input: MeetingDetails & { meetingId: string }): Promise<void> {
  const details = readDetails(input);
  await actOnMeeting(actor, validate(onMeeting, input), "plan", async (transaction, { id }) => {
    await amendMeeting(transaction, id, details);
    const { title, date, time, place } = details;
    await appendEvent(transaction, actor, { type: "meeting.rescheduled", meetingId: id, title, date, time, place });
  });
}

const cancelSchema = onMeeting.extend({ reason: requiredProse("Say why it is cancelled.") });

export async function cancelMeeting(actor: Actor, input: z.input<typeof cancelSchema>): Promise<void> {
  const { reason, ...on } = validate(cancelSchema, input);
  await actOnMeeting(actor, on, "plan", async (transaction, meeting) => {
    await amendMeeting(transaction, meeting.id, { state: "cancelled" });
    await logMeeting(transaction, actor, meeting, { type: "meeting.cancelled", text: reason });
  });
}
