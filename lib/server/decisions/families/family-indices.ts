import type { Month } from "@/lib/core/market-date";
import { database } from "@/lib/server/platform/database/client";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import type { ListedProposal } from "@/lib/server/record/proposals/proposal-records";
import type { FamilyIndex, FamilyProposal } from "@/lib/views/decisions/family";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { mayVote, tally } from "@/lib/workflow/tally";
import { readBallot } from "../proposals/ballot";
import { digestOf } from "../proposals/digest";
import { reviewProposals } from "./load-family";

async function proposalOf(actor: Actor, index: LoadedIndex, record: ListedProposal): Promise<FamilyProposal> {
  const ballot = record.state === "in-review" ? await readBallot(database(), record) : null;
  const you = actor.id ?? "";
  return {
    ...(await digestOf(index, record)),
    id: record.id,
    state: record.state as ProposalState,
    heldBack: record.heldBack,
    reference: record.announcement?.reference ?? null,
    tally: ballot && tally(ballot),
    mayVote: ballot !== null && mayVote(ballot, you),
    yourVote: ballot?.votes.get(you) ?? null,
  };
}

/** Where each index stands in a month's reconstitution. Skips any that does not owe it and has no proposal. */
export async function familyIndices(actor: Actor, indices: LoadedIndex[], month: Month): Promise<FamilyIndex[]> {
  const symbols = indices.map(({ record }) => record.symbol);
  const records = await reviewProposals(symbols, month);
  const failures = await database().reviewFailure.findMany({ where: { indexSymbol: { in: symbols }, month } });
  const rows: FamilyIndex[] = [];
  for (const index of indices) {
    const { symbol, name } = index.heading;
    const record = records.get(symbol);
    if (!record && !owedSchedule(index).some((review) => review.month === month)) continue;
    const proposal = record ? await proposalOf(actor, index, record) : null;
    // An analyst may have fixed it since, on its own page.
    const mended = proposal !== null && !proposal.outOfDate;
    const failure = mended ? undefined : failures.find(({ indexSymbol }) => indexSymbol === symbol);
    rows.push({ symbol, name, proposal, failure: failure?.message ?? null });
  }
  return rows;
}
