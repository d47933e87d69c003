import type { MarketDate } from "@/lib/core/market-date";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { applyChange } from "@/lib/engine/composition/apply-change";
import type { ProposalLink } from "@/lib/records/proposal-content";
import { reweights } from "@/lib/records/proposal-kinds";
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
  /** For the eve of its date, when a change that is only approved will lapse. */
  announcedOnly?: boolean;
}

export function placeOf({ id, amendsId, effective, kind, approvedAt }: LoadedProposal): Place {
  return { effective, isRebalance: reweights({ kind }), approvedAt, ignoring: [id, amendsId] };
}

function comesBefore(other: LoadedProposal, { effective, isRebalance, approvedAt }: Place): boolean {
  if (other.effective !== effective) return other.effective < effective;
  return isRebalance || approvedAt === null || (other.approvedAt ?? "") < approvedAt;
}

export interface Projection {
  index: IndexOnDate;
  foreseen: ProposalLink[];
}

/** The approved changes that come before a place, in order. An approved amendment stands in for what it amends. */
export async function changesBefore({ record }: LoadedIndex, place: Place): Promise<LoadedProposal[]> {
  const state = place.announcedOnly ? "announced" : PENDING;
  const pending = (
    await loadProposals({ indexSymbol: record.symbol, state, effectiveAfter: record.closedThrough })
  ).filter(({ id }) => !place.ignoring.includes(id));
  return inOrderOfEffect(pending).filter(
    (proposal) => comesBefore(proposal, place) && !pending.some(({ amendsId }) => amendsId === proposal.id),
  );
}

/** The index at its latest close, with those changes applied. */
export async function projectIndex(loaded: LoadedIndex, place: Place): Promise<Projection> {
  const { market, latest } = loaded;
  const before = await changesBefore(loaded, place);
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
