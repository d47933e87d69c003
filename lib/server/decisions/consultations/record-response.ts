import { z } from "zod";
import { formatDay, formatNumber } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { HOUR } from "@/lib/core/time-of-day";
import { dateField, idField, printable, requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { eventSubject, proposalRow } from "@/lib/server/record/proposals/proposal-records";
import type { PublicConsultation, ResponseInput } from "@/lib/views/decisions/consultation";
import { dayOn, RESPONSE_LIMITS, STANCES, UNDECIDED, type Stance } from "@/lib/workflow/consultation";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { clockOf, loadConsultations } from "./consultation-records";

const THE_PUBLIC: Actor = { id: null, name: "A member of the public", roles: [] };
const NO_ADDRESS = "Enter an email address, such as name@example.com.";

const line = z.string().overwrite(printable).trim().max(120, "Keep this under 120 characters.");
const responseSchema = z.object({
  reference: idField,
  name: line.min(1, "Enter a name."),
  organisation: line,
  email: line.pipe(z.email(NO_ADDRESS)),
  stance: z.enum(Object.keys(STANCES) as Stance[], "Choose a view of the change."),
  text: requiredProse("Write the response."),
});
const letterSchema = responseSchema.extend({
  email: line.refine((email) => email === "" || z.email().safeParse(email).success, NO_ADDRESS),
  receivedOn: dateField,
});

export type LetterInput = ResponseInput & { receivedOn: string };
type Response = z.output<typeof responseSchema>;

async function requireConsultation(reader: Reader, reference: string): Promise<PublicConsultation> {
  const [consultation] = await loadConsultations({ reference }, reader);
  if (consultation) return consultation;
  throw new Refusal("not-found", "There is no such consultation. Choose one from the list of consultations.");
}

async function proposalOf(reader: Reader, reference: string) {
  const { proposalId } = await reader.consultation.findUniqueOrThrow({ where: { reference } });
  return proposalRow(proposalId, reader);
}

/** Gives its receipt. That is made from what was said, so a form that is sent twice counts once. */
async function store(transaction: Transaction, actor: Actor, response: Response, receivedOn: string): Promise<string> {
  const { reference } = response;
  const hash = hashOf(response);
  const id = hash.slice(0, 16);
  if (await transaction.consultationResponse.count({ where: { reference, hash } })) return id;
  const byLetter = actor !== THE_PUBLIC;
  const recorded = { receivedOn, recordedAt: new Date().toISOString(), recordedBy: byLetter ? actor.name : null };
  await transaction.consultationResponse.create({ data: { ...response, id, hash, ...recorded } });
  const subject = eventSubject(await proposalOf(transaction, reference));
  await appendEvent(transaction, actor, {
    type: "proposal.response-received",
    ...subject,
    reference,
    responseHash: hash,
    byLetter,
  });
  return id;
}

async function requireRoom(reader: Reader, reference: string): Promise<PublicConsultation> {
  const consultation = await requireConsultation(reader, reference);
  if (!consultation.isOpen)
    throw new Refusal("conflict", "This consultation has closed, and its form takes no more responses.");
  const byForm = { reference, recordedBy: null };
  const { anHour, inAll } = RESPONSE_LIMITS;
  if ((await reader.consultationResponse.count({ where: byForm })) >= inAll) {
    const message = `This form has taken its ${formatNumber(inAll)} responses. Write to the index committee, which records letters too.`;
    throw new Refusal("conflict", message);
  }
  const since = new Date(Date.now() - HOUR).toISOString();
  if ((await reader.consultationResponse.count({ where: { ...byForm, recordedAt: { gt: since } } })) >= anHour) {
    const message = `This form takes ${anHour} responses an hour, and has had them. What you typed is kept: send it again later, or write to the index committee.`;
    throw new Refusal("conflict", message);
  }
  return consultation;
}

/** From anyone, with no sign-in. It gives a receipt. */
export async function respond(input: ResponseInput): Promise<string> {
  const response = validate(responseSchema, input);
  // First outside the transaction, so that a flood which is refused never holds the write lock.
  await requireRoom(database(), response.reference);
  return write(async (transaction) => {
    const { paper } = await requireRoom(transaction, response.reference);
    return store(transaction, THE_PUBLIC, response, dayOn(await clockOf(transaction, paper.index.symbol), new Date()));
  });
}

/** One that came another way. It can be recorded until the committee has decided, and is marked if it came late. */
export async function recordLetter(actor: Actor, input: LetterInput): Promise<string> {
  const { receivedOn, ...response } = validate(letterSchema, input);
  authorise(actor, "record-response");
  return write(async (transaction) => {
    const { paper, openedOn } = await requireConsultation(transaction, response.reference);
    const { state } = await proposalOf(transaction, response.reference);
    if (!UNDECIDED.some((each) => each === state))
      throw new Refusal(
        "conflict",
        "The proposal is no longer before the committee, so its responses stay as the voters saw them.",
      );
    const today = dayOn(await clockOf(transaction, paper.index.symbol), new Date());
    if (receivedOn < openedOn || receivedOn > today) {
      const message = `Choose a day from ${formatDay(openedOn)}, when the consultation opened, to ${formatDay(today)}.`;
      throw new Refusal("bad-input", message, { field: "receivedOn" });
    }
    return store(transaction, actor, response, receivedOn);
  });
}
