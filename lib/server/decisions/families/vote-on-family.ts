import { z } from "zod";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { proseField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { retrying, write, type Change } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { markHeldBack } from "@/lib/server/record/proposals/change-proposal";
import { storeComment } from "@/lib/server/record/proposals/deliberation";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import type { FamilyVoteReport } from "@/lib/views/decisions/family";
import { familyReviewSchema } from "@/lib/views/decisions/family-requests";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { VOTE_CHOICES } from "@/lib/workflow/tally";
import { planStep, type Calculate } from "../proposals/act-on-proposal";
import { readBallot } from "../proposals/ballot";
import { requireVoter, voting } from "../proposals/cast-vote";
import { findFamily, readsField, recordsOf, requireNotHeldBack } from "./load-family";

const schema = familyReviewSchema
  .extend({
    choice: z.enum(VOTE_CHOICES).exclude(["reject"], "Hold an index back, then reject it on its own page."),
    proposals: readsField,
    holdBack: readsField.default([]),
    /** For holding back. */
    reason: proseField.default(""),
  })
  .refine(({ holdBack, reason }) => holdBack.length === 0 || reason, {
    path: ["reason"],
    message: "Say why you hold these back, so that the analyst knows what to look at.",
  });

/** Takes a proposal out of the batch for everyone. Otherwise the other members' votes would carry it along. */
function holding(actor: Actor, text: string): Calculate<void> {
  return async (proposal) => async (transaction) => {
    const userId = requireVoter(actor, await readBallot(transaction, proposal));
    await markHeldBack(transaction, proposal.id, `${actor.name}: ${text}`);
    await storeComment(transaction, {
      proposalId: proposal.id,
      userId,
      text: `Held back from the family's reconstitution: ${text}`,
    });
    await appendEvent(transaction, actor, { type: "proposal.held-back", ...eventSubject(proposal), text });
  };
}

/**
 * One member's votes on a family's proposals, in one transaction. Each is an ordinary vote on the hash that was read.
 * A proposal that cannot take it, having been edited or decided meanwhile, is left out and reported.
 */
export async function voteOnFamily(actor: Actor, input: z.input<typeof schema>): Promise<FamilyVoteReport> {
  const { family: name, month, choice, proposals, holdBack, reason } = validate(schema, input);
  authorise(actor, "vote");
  const family = await findFamily(name);
  return retrying(async () => {
    const report: FamilyVoteReport = { voted: [], heldBack: [], skipped: [] };
    const changes: Change<void>[] = [];
    for (const { read, record } of await recordsOf(family, month, [...holdBack, ...proposals])) {
      const isHeld = holdBack.some(({ proposalId }) => proposalId === record.id);
      const calculate: Calculate<void> = async (proposal, index) => {
        requireNotHeldBack(proposal);
        requireVoter(actor, await readBallot(database(), proposal));
        return (isHeld ? holding(actor, reason) : voting(actor, choice, ""))(proposal, index);
      };
      try {
        changes.push(await planStep(read, isHeld ? "hold" : "vote", calculate));
        report[isHeld ? "heldBack" : "voted"].push(record.indexSymbol);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        report.skipped.push({ symbol: record.indexSymbol, message: error.message });
      }
    }
    if (changes.length === 0) {
      const [first] = report.skipped;
      const why = first ? `${first.symbol}: ${first.message}` : "No proposal was named. Reload the page.";
      throw new Refusal("conflict", `No vote was cast. ${why}`);
    }
    await write(async (transaction) => {
      for (const change of changes) await change(transaction);
    });
    return report;
  });
}
