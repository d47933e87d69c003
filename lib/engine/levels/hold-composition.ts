import type { Decimal } from "@/lib/core/decimal";
import { formatDate, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Basis } from "../basis";
import type { Position } from "../composition/positions";
import type { Market } from "../market/market";
import { closeNextDay, firstClose, type IndexClose } from "./close-day";
import { findExceptions } from "./close-exceptions";
import { levelRow, type LevelRow } from "./level-rows";
import type { LedgerLine } from "./open-book";

export interface LevelHistory {
  /** One for every trading day, oldest first. */
  levels: LevelRow[];
  last: IndexClose;
  ledger: LedgerLine[];
  warnings: string[];
}

/**
 * The levels of a composition that only corporate actions change. Each day follows the basis given for it, since an
 * edition may begin on the way. A closed last day moves back.
 */
export function holdComposition(
  basisOn: (date: MarketDate) => Basis,
  positions: Position[],
  { from, to, base }: { from: MarketDate; to: MarketDate; base: Decimal },
): LevelHistory {
  const { market } = basisOn(from);
  let close = firstClose(basisOn(from), positions, from, base);
  market.requireCovered(market.calendar.onOrBefore(to), "to");
  const levels = [levelRow(close)];
  const ledger: LedgerLine[] = [];
  const exceptions = firstDayWarnings(close);
  for (const date of market.calendar.between(from, to).slice(1)) {
    const basis = basisOn(date);
    const day = closeNextDay(basis, close);
    close = day.close;
    levels.push(levelRow(close));
    ledger.push(...day.opening.ledger);
    for (const { kind, message } of findExceptions(basis, day))
      if (kind !== "carried") exceptions.push(`${formatDate(date)}: ${message}`);
  }
  return { levels, last: close, ledger, warnings: [...carriedWarnings(market, levels, to), ...exceptions] };
}

export function carriedWarnings(market: Market, levels: LevelRow[], to: MarketDate): string[] {
  const stale = new Set(levels.flatMap((each) => (market.gaps.includes(each.date) ? [] : each.stale)));
  const carried = `The price of ${listed([...stale].sort(compareText))} is carried on one day or more.`;
  return [...market.gapWarnings(levels[0]?.date ?? to, to), ...(stale.size > 0 ? [carried] : [])];
}

/** The first level is the base whatever the prices, so a bad price on that day would go unnoticed. */
export function firstDayWarnings({ exits, date }: IndexClose): string[] {
  const symbols = exits.map((security) => security.symbolOn(date));
  return symbols.map(
    (symbol) =>
      `${symbol} leaves at a set price, which is its close on the first day, so no level bears that gain or loss. Start a day earlier to include it.`,
  );
}
