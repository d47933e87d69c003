import { SECTORS } from "@/lib/core/records";
import type { Basis } from "@/lib/engine/basis";
import { changeConstituents } from "@/lib/engine/changes/change-constituents";
import { previewDates } from "@/lib/engine/changes/rebalance";
import { toHoldings } from "@/lib/engine/composition/positions";
import { Market } from "@/lib/engine/market/market";
import { rankCandidates } from "@/lib/engine/replacement/candidate-ranking";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Edition } from "@/lib/engine/rulebook/schema";
import type { ProposalContent, ProposalResult } from "@/lib/records/proposal-content";
import { compareReview } from "@/lib/server/calculation/previews/compare-review";
import { shippedRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { nameAt, REVIEW_DAY, scoredTables, type Scored } from "./invent-review";

export interface InventedProposal {
  content: ProposalContent;
  basis: Basis;
}

export interface Scene {
  index: string;
  stocks: Scored[];
  /** How many of the stocks are members already. */
  members: number;
  edition?: string;
  alter?: (edition: Edition) => Edition;
  /** With neither, it is a review. */
  remove?: string;
  add?: string;
  waivedCap?: string;
}

/** Market caps that fall away from $60bn by a power of the rank, at prices that differ. */
export function stocksOf(
  count: number,
  steepness: number,
  traits: (at: number) => Partial<Scored> = () => ({}),
): Scored[] {
  return Array.from({ length: count }, (_, at) => {
    const close = 20.37 + ((at * 37) % 90);
    return {
      symbol: nameAt(at + 1),
      close: { "": close - (at % 5), "2025-06-02": close },
      shares: Math.round(60e9 / (at + 1) ** steepness / close),
      volume: 400_000 + 1000 * ((at * 7) % 11),
      sector: SECTORS[at % 7],
      factors: { model_score: (at * 53) % 101 },
      ...traits(at),
    };
  });
}

/** What a proposal would store, straight from the engine. */
export function inventProposal({
  index,
  stocks,
  members,
  edition: id,
  alter = (same) => same,
  remove,
  add,
  waivedCap,
}: Scene): InventedProposal {
  const market = new Market(scoredTables(stocks, { from: "2025-01-02" }));
  const { rulebook } = shippedRulebook(index);
  const basis = { market, edition: alter(editionOn(rulebook, REVIEW_DAY, id)), assumptions: {} };
  const find = (symbol: string) => market.require(symbol, REVIEW_DAY);
  const positions = stocks.slice(0, members).map(({ symbol }, at) => ({
    security: find(symbol),
    indexShares: find(symbol)
      .sharesOn(REVIEW_DAY)!
      .times(at + 3)
      .div(21),
  }));
  const base = { date: REVIEW_DAY, positions, baselineCount: members };
  const [removed, added] = [remove ? find(remove) : null, add ? find(add) : null];
  const result: ProposalResult =
    removed || added
      ? {
          subject: "members",
          ...changeConstituents(basis, base, removed, added),
          walk: added && rankCandidates(basis, base, removed),
          leavesEarly: null,
        }
      : {
          subject: "rebalance",
          month: "2025-08",
          ...compareReview(basis, base, previewDates(basis, REVIEW_DAY), { waivedCap }),
        };
  const content = {
    format: 1,
    kind: result.subject === "rebalance" ? "rebalance" : "replacement",
    index: { symbol: index, name: rulebook.name, rehearsal: true },
    asOf: REVIEW_DAY,
    noticeDue: "2025-08-27",
    effective: "2025-09-04",
    pins: { dataVersion: 1, rulebookHash: "", edition: basis.edition.id, engineVersion: "" },
    departures: [],
    request: { reason: '=HYPERLINK("x")', judgment: "", assumptions: [] } as unknown as ProposalContent["request"],
    base: { holdings: toHoldings(positions, REVIEW_DAY), baselineCount: members, foreseen: [] },
    result,
  } satisfies ProposalContent;
  return { content, basis };
}
