import { z } from "zod";
import { formatDay, formatLongDay } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { dateField, idField, requiredProse } from "@/lib/records/input-fields";
import type { Statement } from "@/lib/records/statement";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { retrying, write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { loadIndex, requireUnchanged, touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { eventSubject, requireAsLoaded } from "@/lib/server/record/proposals/proposal-records";
import type { PublicConsultation } from "@/lib/views/decisions/consultation";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import { ABANDONED } from "@/lib/workflow/consultation";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { releaseStatement } from "../announcements/release-statement";
import { requireClosingDay } from "../kinds/rule-change";
import { loadRuleChange, type LoadedRuleChange } from "../rule-changes/load-rule-change";
import { lastClosingDay } from "../rule-changes/rule-change-dates";
import { consultationOf, recordOutcome } from "./consultation-records";

const endSchema = z.object({
  proposalId: idField,
  reason: requiredProse("Give the reason that the announcement will state."),
});
const extensionSchema = endSchema.extend({ closesOn: dateField });

export type Ending = z.input<typeof endSchema>;

interface Case {
  motion: LoadedRuleChange;
  index: LoadedIndex;
  consultation: PublicConsultation;
}

/** A further announcement on a consultation that has no outcome yet. It gives that announcement's reference. */
function followUp(
  actor: Actor,
  proposalId: string,
  step: (transaction: Transaction, found: Case) => Promise<string>,
): Promise<string> {
  authorise(actor, "consult");
  return retrying(async () => {
    const motion = await loadRuleChange(proposalId);
    const index = await loadIndex(motion.indexSymbol);
    return write(async (transaction) => {
      await requireAsLoaded(transaction, motion);
      await requireUnchanged(transaction, index);
      const consultation = await consultationOf(proposalId, transaction);
      if (!consultation) throw new Refusal("conflict", "No consultation was opened on this proposal. Reload the page.");
      if (consultation.outcome)
        throw new Refusal(
          "conflict",
          `This consultation was ended by ${consultation.outcome.reference}. Reload the page.`,
        );
      await touchIndex(transaction, motion.indexSymbol);
      return step(transaction, { motion, index, consultation });
    });
  });
}

function statementOn(
  { index, consultation: { reference } }: Case,
  words: Record<"title" | "headline" | "reason", string>,
  date: string,
): Statement {
  return {
    kind: "consultation",
    index: index.heading,
    wording: { title: words.title, headline: words.headline, paragraphs: [words.reason], tables: [] },
    date,
    link: { href: ruleAddress.consultation(reference), label: "Read the consultation" },
    follows: reference,
  };
}

function requireExtendable({ motion, index, consultation }: Case, closesOn: string): void {
  if (!consultation.isOpen || ABANDONED.includes(motion.state))
    throw new Refusal(
      "conflict",
      "Only a consultation that is still open, on a proposal that still stands, can be extended.",
    );
  if (closesOn <= consultation.closesOn)
    throw new Refusal("bad-input", `Choose a day after ${formatDay(consultation.closesOn)}.`, { field: "closesOn" });
  requireClosingDay(index, closesOn);
  const last = lastClosingDay(index.market.calendar, motion.effective);
  if (closesOn <= last) return;
  const message = `The change is to take effect on ${formatDay(motion.effective)}. Choose ${formatDay(last)} or before, or have an analyst move that date first.`;
  throw new Refusal("bad-input", message, { field: "closesOn" });
}

export async function extendConsultation(actor: Actor, input: z.input<typeof extensionSchema>): Promise<string> {
  const { proposalId, closesOn, reason } = validate(extensionSchema, input);
  return followUp(actor, proposalId, async (transaction, found) => {
    requireExtendable(found, closesOn);
    const { reference } = found.consultation;
    await transaction.consultation.update({ where: { reference }, data: { closesOn } });
    const event = { ...eventSubject(found.motion), reference, closesOn, reason };
    await appendEvent(transaction, actor, { type: "proposal.consultation-extended", ...event });
    const title = `Consultation ${reference} is extended`;
    const headline = `Consultation ${reference} now closes on ${formatLongDay(closesOn)}`;
    return releaseStatement(transaction, actor, statementOn(found, { title, headline, reason }, closesOn));
  });
}

/** Tells the public that the change will not be made. Until then its page shows nothing of a rejection or withdrawal. */
export async function endConsultation(actor: Actor, input: Ending): Promise<string> {
  const { proposalId, reason } = validate(endSchema, input);
  return followUp(actor, proposalId, async (transaction, found) => {
    if (!ABANDONED.includes(found.motion.state))
      throw new Refusal(
        "conflict",
        "The proposal still stands. It must be withdrawn or rejected before its consultation is ended.",
      );
    const { reference } = found.consultation;
    const { symbol, name, today } = found.index.heading;
    const title = `Consultation ${reference} ends with no change`;
    const headline = `The change to ${name} (${symbol}) that was put to consultation in ${reference} will not be made`;
    const notice = await releaseStatement(transaction, actor, statementOn(found, { title, headline, reason }, today));
    await recordOutcome(transaction, reference, { adopted: false, reference: notice, summary: reason });
    await appendEvent(transaction, actor, {
      type: "proposal.consultation-ended",
      ...eventSubject(found.motion),
      reference,
      reason,
    });
    return notice;
  });
}
