import { formatLongDay } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { ConsultationPaper } from "@/lib/records/consultation-paper";
import type { MotionWording } from "@/lib/records/motion";
import { differenceTable } from "@/lib/records/rule-change";
import { paperOf } from "@/lib/records/rule-change-wording";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { retrying, write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { loadIndex, requireUnchanged, touchIndex } from "@/lib/server/record/indices/load-index";
import { eventSubject, requireAsLoaded, requireContent } from "@/lib/server/record/proposals/proposal-records";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import { dayOn } from "@/lib/workflow/consultation";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { releaseStatement } from "../announcements/release-statement";
import { readProposalSchema, type ReadProposal } from "../proposals/act-on-proposal";
import { findDifferences, requireCurrent } from "../proposals/out-of-date";
import { loadRuleChange } from "../rule-changes/load-rule-change";
import { hashOfRules } from "../rule-changes/read-draft";
import { consultationOf } from "./consultation-records";

function wordingOf(
  { index, title, reason, effect, questions, differences, proposedEffective }: ConsultationPaper,
  closesOn: string,
): MotionWording {
  return {
    title,
    headline: `Comments on a change to the rules of ${index.name} (${index.symbol}) are invited until ${formatLongDay(closesOn)}`,
    paragraphs: [
      reason,
      effect,
      `Nothing is decided. If the change is adopted, a further notice will say so, and it is expected to take effect before the open on ${formatLongDay(proposedEffective)}.`,
      questions,
    ],
    tables: [differenceTable(differences, "Now", "Proposed")],
  };
}

/** Makes a proposed rule change public, with an announcement whose reference the consultation takes. */
export async function openConsultation(actor: Actor, input: ReadProposal): Promise<string> {
  const { proposalId, contentHash } = validate(readProposalSchema, input);
  authorise(actor, "consult");
  return retrying(async () => {
    const motion = await loadRuleChange(proposalId);
    requireContent(motion, contentHash);
    const index = await loadIndex(motion.indexSymbol);
    const opened = await consultationOf(proposalId);
    if (opened)
      throw new Refusal("conflict", `Its consultation was opened already, as ${opened.reference}. Reload the page.`);
    const { text, consultation } = motion.content.request.terms;
    if (!consultation)
      throw new Refusal("conflict", "This proposal calls for no consultation. An analyst can edit it to add one.");
    if (motion.state !== "in-review")
      throw new Refusal(
        "conflict",
        "Only a proposal that is awaiting votes can be put to the public. Reload the page to see where it stands.",
      );
    requireCurrent(await findDifferences(index, motion));
    const { closesOn } = consultation;
    const paper = { ...paperOf(motion.content), rulesHash: hashOfRules(text) };
    return write(async (transaction) => {
      await requireAsLoaded(transaction, motion);
      await requireUnchanged(transaction, index);
      const reference = await releaseStatement(transaction, actor, {
        kind: "consultation",
        index: index.heading,
        wording: wordingOf(paper, closesOn),
        date: closesOn,
        link: { href: ruleAddress.consultations, label: "Respond to the consultation" },
      });
      const now = new Date();
      const dates = { openedAt: now.toISOString(), openedOn: dayOn(index.record, now), closesOn };
      await transaction.consultation.create({
        data: { reference, proposalId, indexSymbol: motion.indexSymbol, ...dates, paper: JSON.stringify(paper) },
      });
      const event = { ...eventSubject(motion), reference, closesOn, contentHash };
      await appendEvent(transaction, actor, { type: "proposal.consultation-opened", ...event });
      await touchIndex(transaction, motion.indexSymbol);
      return reference;
    });
  });
}
