import { counted, formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { PriceBlock } from "@/lib/core/records";
import type { Market } from "../market/market";
import type { Defect, Source } from "./defect";
import { apart } from "./history";
import { dollars } from "./wording";

/** Vendors round closes differently. */
const SAME_CLOSE = 1.001;

/** One file's prices of one day. */
export interface PriceLayer {
  source: Source;
  symbols: string[];
  block: PriceBlock;
}

/** The days on which a later file overrides a symbol's close with another. The closes are those of the first. */
export interface CloseConflict {
  symbol: string;
  from: MarketDate;
  through: MarketDate;
  days: number;
  was: { source: Source; close: number };
  is: { source: Source; close: number };
}

/** Among the files that have one day, oldest first. */
export function conflictsOn(date: MarketDate, layers: PriceLayer[]): CloseConflict[] {
  const closes = new Map<string, CloseConflict["is"]>();
  const conflicts = new Map<string, CloseConflict>();
  for (const { source, symbols, block } of layers) {
    block.symbol.forEach((position, row) => {
      const symbol = symbols[position] ?? "";
      const is = { source, close: block.close[row] ?? NaN };
      const was = closes.get(symbol);
      closes.set(symbol, is);
      if (source.typed) conflicts.delete(symbol);
      else if (was && apart(was.close, is.close) > SAME_CLOSE)
        conflicts.set(symbol, { symbol, from: date, through: date, days: 1, was, is });
    });
  }
  return [...conflicts.values()];
}

/** One for each symbol and later file, of conflicts that are in date order. */
export function joinConflicts(conflicts: CloseConflict[]): CloseConflict[] {
  const joined = new Map<string, CloseConflict>();
  for (const each of conflicts) {
    const key = `${each.symbol} ${each.is.source.id}`;
    const first = joined.get(key);
    joined.set(key, first ? { ...first, through: each.through, days: first.days + each.days } : each);
  }
  return [...joined.values()];
}

export function conflictingCloses(market: Market, conflicts: CloseConflict[]): Defect[] {
  return joinConflicts(conflicts).flatMap(({ symbol, from, through, days, was, is }): Defect[] => {
    const security = market.find(symbol, from);
    if (!security) return [];
    const more = days > 1 ? ` They differ on ${counted(days, "day")} in all.` : "";
    const describe = (): string =>
      `For ${formatDate(from)}, ${was.source.name} gives a close of ${dollars(was.close)} and ${is.source.name} gives ${dollars(is.close)}. The later one is used.${more}`;
    const variant = `file ${is.source.id}`;
    return [{ kind: "duplicate", security, from, through, variant, remedy: { enter: "closes" }, describe }];
  });
}
