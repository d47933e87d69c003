import type { z } from "zod";
import { formatMonth } from "@/lib/core/format";
import type { Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { write } from "@/lib/server/platform/database/write";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { outcomeOf } from "@/lib/server/platform/log";
import { validate } from "@/lib/server/platform/validate";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import { loadProposal } from "@/lib/server/record/proposals/proposal-records";
import type { PreparationReport } from "@/lib/views/decisions/family";
import { familyReviewSchema } from "@/lib/views/decisions/family-requests";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { findDifferences } from "../proposals/out-of-date";
import { createProposal, recalculateProposal } from "../proposals/write-proposal";
import { findFamily, loadIndices, reviewProposals } from "./load-family";

export type FamilyReviewInput = z.input<typeof familyReviewSchema>;

type Done = Exclude<keyof PreparationReport, "failed">;

/** A rejected proposal stays rejected: the same request would only put the same figures to the committee again. */
async function prepareIndex(actor: Actor, indexSymbol: string, month: Month): Promise<Done> {
  const existing = (await reviewProposals([indexSymbol], month)).get(indexSymbol);
  if (!existing) {
    const reason = `This is the scheduled review for ${formatMonth(month)}.`;
    await createProposal(actor, { subject: "rebalance", indexSymbol, month, reason });
    return "created";
  }
  const proposal = await loadProposal(existing.id);
  if ((await findDifferences(await loadIndex(indexSymbol), proposal)).length === 0) return "unchanged";
  await recalculateProposal(actor, { proposalId: proposal.id, contentHash: proposal.contentHash });
  return "recalculated";
}

/** Gives every index that owes the reconstitution a current proposal. One failure does not stop the others. */
export async function prepareFamilyReview(
  actor: Actor,
  input: FamilyReviewInput,
  report?: ReportProgress,
): Promise<PreparationReport> {
  const { family, month } = validate(familyReviewSchema, input);
  authorise(actor, "propose");
  const { name, symbols } = await findFamily(family);
  const owing = (await loadIndices(symbols))
    .filter((index) => owedSchedule(index).some((review) => review.month === month))
    .map(({ record }) => record.symbol);
  if (owing.length === 0) {
    const message = `No ${name} index owes a reconstitution for ${formatMonth(month)}. Choose the month of the next one.`;
    throw new Refusal("bad-input", message, { field: "month" });
  }

  const result: PreparationReport = { created: [], recalculated: [], unchanged: [], failed: [] };
  for (const [position, symbol] of owing.entries()) {
    await report?.(position / owing.length, `Preparing ${symbol}, ${position + 1} of ${owing.length}`);
    const outcome = await outcomeOf(() => prepareIndex(actor, symbol, month));
    if (outcome.ok) result[outcome.value].push(symbol);
    else result.failed.push({ symbol, message: outcome.refusal.message });
  }
  await write(async (transaction) => {
    await transaction.reviewFailure.deleteMany({ where: { indexSymbol: { in: symbols }, month } });
    await transaction.reviewFailure.createMany({
      data: result.failed.map(({ symbol, message }) => ({ indexSymbol: symbol, month, message })),
    });
  });
  return result;
}
