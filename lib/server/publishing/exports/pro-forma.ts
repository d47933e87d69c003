import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { sureDigits } from "@/lib/engine/comparison";
import { applyChange } from "@/lib/engine/composition/apply-change";
import type { Position } from "@/lib/engine/composition/positions";
import { requireQuote } from "@/lib/engine/composition/weigh";
import type { IndexAtClose } from "@/lib/engine/levels/open-day";
import { reweights } from "@/lib/records/proposal-kinds";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { inOrderOfEffect, loadProposals, type LoadedProposal } from "@/lib/server/record/proposals/proposal-records";
import type { Sheet } from "@/lib/workbook/write-sheet";
import { OPEN, UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { constituentSheet } from "./constituent-sheet";
import type { Remade } from "./published-day";

export const isUnreleased = ({ state }: LoadedProposal): boolean => UNANNOUNCED.includes(state);

/** The changes that were proposed by a close and take effect after it, as far as the actor may know of them. */
export async function pendingOn(actor: Actor, { record }: LoadedIndex, date: MarketDate): Promise<LoadedProposal[]> {
  const proposals = await loadProposals({
    indexSymbol: record.symbol,
    state: [...OPEN, "effective"],
    effectiveAfter: date,
  });
  return inOrderOfEffect(proposals).filter(
    (proposal) => proposal.content.asOf <= date && (!isUnreleased(proposal) || can(actor, "read-pending")),
  );
}

/** An announced change depends only on announced ones, so that its file can be handed out. */
function changesAhead(pending: LoadedProposal[], proposal: LoadedProposal): LoadedProposal[] {
  const counts = (other: LoadedProposal): boolean =>
    !isUnreleased(other) || (other.state === "approved" && isUnreleased(proposal));
  const decided = pending.filter((other) => other === proposal || counts(other));
  const isAhead = (other: LoadedProposal): boolean =>
    other.effective === proposal.effective && proposal.approvedAt === null
      ? other !== proposal && (reweights(proposal) || !reweights(other))
      : decided.indexOf(other) < decided.indexOf(proposal);
  return decided.filter((other) => isAhead(other) && !decided.some(({ amendsId }) => amendsId === other.id));
}

/** The index as a pending change will leave it, in the shares and at the prices of one close. */
export async function proFormaSheet(
  actor: Actor,
  index: LoadedIndex,
  close: Remade<IndexAtClose>,
  proposalId: string,
): Promise<{ sheet: Sheet; proposal: LoadedProposal }> {
  const { date } = close;
  const pending = await pendingOn(actor, index, date);
  const proposal = pending.find(({ id }) => id === proposalId);
  if (!proposal)
    throw new Refusal(
      "not-found",
      `No such change is pending at the close of ${formatDate(date)}. Choose one from the index's files.`,
    );
  // A newcomer may have been imported after the close, so this needs today's market.
  const { market } = index;
  const before = new Map(close.index.positions.map((position) => [market.byId(position.security.id), position]));
  const changes = [...changesAhead(pending, proposal), proposal];
  const after = changes.reduce(
    (positions: Position[], { content }) => applyChange(market, positions, content.result.change, date),
    [...before].map(([security, { indexShares }]) => ({ security, indexShares })),
  );
  const sheet = constituentSheet({
    indexSymbol: index.record.symbol,
    date,
    pricesOf: date,
    positions: after
      .filter(({ security }) => !security.hasLeftBy(proposal.effective))
      .map((position) => ({
        ...position,
        price: before.get(position.security)?.price ?? requireQuote(position.security, date).price,
      })),
    more: {
      effective: proposal.effective,
      change: ({ security, indexShares }) =>
        before.get(security)?.indexShares.eq(indexShares) ? "none" : before.has(security) ? "reweight" : "add",
      index_shares_before: ({ security }) => before.get(security)?.indexShares.toString() ?? null,
      weight_before: ({ security }) => {
        const held = before.get(security);
        return held ? sureDigits(held.indexShares.times(held.price).div(close.index.value)).toString() : null;
      },
    },
  });
  await recordAccess(actor, changes, "exported", "Pro-forma file");
  return { sheet, proposal };
}
