import type { Assumptions, Factor, FactorRow, MarketTable } from "@/lib/core/records";
import type { Basis } from "@/lib/engine/basis";
import { previewDates } from "@/lib/engine/changes/rebalance";
import { review, type Review, type ReviewRequest } from "@/lib/engine/changes/review";
import { Market } from "@/lib/engine/market/market";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Edition } from "@/lib/engine/rulebook/schema";
import type { Selection } from "@/lib/engine/rulebook/selection-schema";
import { shippedRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { inventTables, type Invented, type Setting } from "./invent-market";

export const REVIEW_DAY = "2025-08-26";

export interface Scored extends Invented {
  factors?: Partial<Record<Factor, number | null>>;
}

export interface ReviewScene extends Setting {
  assumptions?: Assumptions;
  /** In place of the rulebook's own. */
  selection?: Partial<Selection>;
}

export const editionOf = (symbol: string): Edition => editionOn(shippedRulebook(symbol).rulebook, REVIEW_DAY);

export function factorRows(stocks: Scored[], asOf = "2025-08-01"): FactorRow[] {
  return stocks.flatMap(({ symbol, factors }) => {
    const values = Object.entries(factors ?? {}).map(([name, value]) => [name, value?.toString() ?? null]);
    return factors ? [{ asOf, symbol, values: Object.fromEntries(values) }] : [];
  });
}

/** Unless told otherwise, the prices are those of one week. */
export function scoredTables(stocks: Scored[], setting: Setting = {}): MarketTable[] {
  const plain = stocks.map(({ factors, ...stock }) => stock);
  return [
    ...inventTables(plain, { from: "2025-08-25", to: "2025-08-29", ...setting }),
    { kind: "factors", rows: factorRows(stocks) },
  ];
}

export function basisOf(
  index: string,
  stocks: Scored[],
  { assumptions = {}, selection, ...setting }: ReviewScene = {},
): Basis {
  const edition = editionOf(index);
  return {
    market: new Market(scoredTables(stocks, setting)),
    edition: { ...edition, selection: { ...edition.selection!, ...selection } },
    assumptions,
  };
}

export function preview(basis: Basis, symbols: string[] = [], request: Partial<ReviewRequest> = {}): Review {
  const members = symbols.map((symbol) => basis.market.require(symbol, REVIEW_DAY));
  return review(basis, { members, dates: previewDates(basis, REVIEW_DAY), baselineCount: members.length, ...request });
}

export const nameAt = (place: number): string => `S${String(place).padStart(4, "0")}`;

/** The names from one place through another. */
export const places = (from: number, through: number): string[] =>
  Array.from({ length: through - from + 1 }, (_, offset) => nameAt(from + offset));

/** S0001 is the largest, S0002 the next, and so on. */
export function bySize(count: number, traits: (place: number) => Partial<Scored> = () => ({})): Scored[] {
  return places(1, count).map((symbol, position) => ({
    symbol,
    shares: (3000 - position) * 1e6,
    ...traits(position + 1),
  }));
}

export const symbolsOf = ({ constituents }: Review): string[] => constituents.map(({ symbol }) => symbol).sort();

/** The members that have this weight, in A-Z. */
export const weighing = ({ constituents }: Review, wanted: number): string[] =>
  constituents.flatMap(({ symbol, weight }) => (Math.abs(Number(weight) - wanted) < 1e-12 ? [symbol] : [])).sort();
