import { formatLongDay } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import { attempt, invariant, Refusal } from "@/lib/core/problems";
import { withEdition } from "@/lib/engine/rulebook-text/amend-text";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { DRAFT_FILE } from "@/lib/server/market/rulebooks/name-clashes";
import type { RulebookFile } from "@/lib/server/market/rulebooks/rulebook-files";
import { storeAmendment } from "@/lib/server/market/rulebooks/stored-rulebooks";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { followAnnouncement } from "@/lib/server/record/published/store-announcement";
import type { Actor } from "@/lib/workflow/roles";
import { consultationHold, consultationOf, recordOutcome } from "../consultations/consultation-records";
import type { Enactment } from "../kinds/kind-rules";
import { hashOfRules } from "./read-draft";

/** The whole rulebook with the new edition, as it will be stored. */
export function amendedRulebook(present: RulebookFile, draft: string, from: MarketDate): string {
  const text = withEdition(present.text(), draft, from);
  const read = attempt(() => parseRulebook(text, DRAFT_FILE));
  if (!read.ok) {
    const cause = read.refusal.problems?.[0]?.message ?? read.refusal.message;
    const message = `The rulebook of ${present.rulebook.symbol} has no room for this edition. ${cause} Shorten it, or launch a copy as a new index.`;
    throw new Refusal("bad-input", message);
  }
  const [added, ...earlier] = read.value.editions;
  invariant(hashOf(earlier) === hashOf(present.rulebook.editions), "a rule change leaves earlier editions as they are");
  const proposed = parseRulebook(draft, DRAFT_FILE).editions[0];
  invariant(hashOf(added) === hashOf({ ...proposed, from }), "the edition that is stored is the one that was approved");
  return text;
}

/** The edition enters the rulebook with its announcement, and not before: whatever reads a rulebook can be public. */
export async function planEdition(
  actor: Actor,
  index: LoadedIndex,
  motion: AnyProposal<RuleChangeContent>,
): Promise<Enactment> {
  const hold = await consultationHold(index, motion.id);
  if (hold) throw new Refusal("conflict", hold.message);
  const { id: proposalId, indexSymbol } = motion;
  const {
    effective: from,
    request,
    result: { edition },
  } = motion.content;
  const text = amendedRulebook(index.rules, request.terms.text, from);
  const consultation = await consultationOf(proposalId);
  return async (transaction, reference) => {
    const releasedAt = new Date().toISOString();
    await storeAmendment(transaction, actor, {
      indexSymbol,
      edition,
      text,
      proposalId,
      reference,
      reason: request.reason,
      releasedAt,
    });
    if (!consultation) return;
    const how = consultation.paper.rulesHash === hashOfRules(request.terms.text) ? "as proposed" : "with changes";
    const summary = `The change is adopted ${how}, and takes effect before the open on ${formatLongDay(from)}.`;
    await recordOutcome(transaction, consultation.reference, { adopted: true, reference, summary });
    await followAnnouncement(transaction, reference, consultation.reference);
  };
}
