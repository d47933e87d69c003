import { formatDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Security } from "@/lib/engine/market/security";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { inOrderOfEffect, loadProposals, type LoadedProposal } from "@/lib/server/record/proposals/proposal-records";

function movesOf({ market }: LoadedIndex, { content }: LoadedProposal): Record<"adds" | "removes", Security[]> {
  const { adds, removes } = content.result.change;
  return { adds: adds.map(({ id }) => market.byId(id)), removes: removes.map((id) => market.byId(id)) };
}

/** The announced changes that were to follow this one, and would now come first. Null cancels it. */
async function overtakers(change: LoadedProposal, to: MarketDate | null): Promise<LoadedProposal[]> {
  const announced = await loadProposals({ indexSymbol: change.indexSymbol, state: "announced" });
  const before = inOrderOfEffect(announced);
  const after =
    to && inOrderOfEffect(announced.map((each) => (each.id === change.id ? { ...each, effective: to } : each)));
  const following = (order: LoadedProposal[]): LoadedProposal[] =>
    order.slice(order.findIndex(({ id }) => id === change.id) + 1);
  return following(before).filter((other) => !after || !following(after).includes(other));
}

/**
 * What a postponement does to other announced changes, which are never recalculated. Each is a matter for judgment. One
 * that undoes part of this change is refused, since in the other order a security would stay that both meant to go.
 */
export async function knockOnEffects(
  index: LoadedIndex,
  change: LoadedProposal,
  to: MarketDate | null,
): Promise<string[]> {
  const own = movesOf(index, change);
  return (await overtakers(change, to)).flatMap((other) => {
    const theirs = movesOf(index, other);
    const named = `“${other.title}” is announced for ${formatDay(other.effective)}`;
    const shared =
      own.adds.find((security) => theirs.removes.includes(security)) ??
      own.removes.find((security) => theirs.adds.includes(security));
    if (shared && to) {
      const message = `${named}, and moves ${shared.symbolOn(index.latest.date)} after this change does. Choose an earlier date, or postpone that first.`;
      throw new Refusal("conflict", message, { field: "effective" });
    }
    if (!other.content.base.foreseen.some(({ id }) => id === change.id)) return [];
    return [
      `${named}, and its figures count on this change coming first. It applies as announced unless it is amended.`,
    ];
  });
}
