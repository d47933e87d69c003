import type { MarketDate } from "@/lib/core/market-date";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { applyChange } from "@/lib/engine/composition/apply-change";
import type { ProposalLink } from "@/lib/views/proposal-content";
import { PENDING } from "@/lib/workflow/proposal-states";
import { inOrderOfEffect, loadProposals, type LoadedProposal } from "../proposals/proposal-records";
import type { LoadedIndex } from "./load-index";

/** Where a change stands among the others. */
export interface Place {
  effective: MarketDate;
  isRebalance: boolean;
  /** Of two changes for one day, the one approved later must take account of the other. */
  approvedAt: string | null;
  /** Its own id, and that of the proposal it amends. */
  ignoring: (string | null)[];
}

export function placeOf({ id, amendsId, effective, kind, approvedAt }: LoadedProposal): Place {
  return { effective, isRebalance: kind === "rebalance", approvedAt, ignoring: [id, amendsId] };
}

function comesBefore(other: LoadedProposal, { effective, isRebalance, approvedAt }: Place): boolean {
  if (other.effective !== effective) return other.effective < effective;
  return isRebalance || approvedAt === null || (other.approvedAt ?? "") < approvedAt;
}

export interface Projection {
  index: IndexOnDate;
  foreseen: ProposalLink[];
}

/** The index at its latest close, with the approved changes that come before a place applied. */
export async function projectIndex({ record, market, latest }: LoadedIndex, place: Place): Promise<Projection> {
  const pending = (
    await loadProposals({ indexSymbol: record.symbol, state: { in: PENDING }, effective: { gt: latest.date } })
  ).filter(({ id }) => !place.ignoring.includes(id));
  const before = inOrderOfEffect(pending).filter(
    (proposal) => comesBefore(proposal, place) && !pending.some(({ amendsId }) => amendsId === proposal.id),
  );
  let index: IndexOnDate = latest;
  for (const { content } of before) {
    const positions = applyChange(market, index.positions, content.result.change, latest.date);
    index = {
      ...index,
      positions,
      baselineCount: content.request.resetBaseline ? positions.length : index.baselineCount,
    };
  }
  return { index, foreseen: before.map(({ id, title }) => ({ id, title })) };
}
