import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { ActionRow } from "@/lib/core/records";
import { endsListing } from "./actions";

/** A time for which one security held a symbol. `until` is the first day without it. */
export interface Tenure {
  symbol: string;
  from: MarketDate | null;
  until: MarketDate | null;
}

/**
 * Works out who held which symbol when, as one list of tenures for each security. A symbol change carries a
 * security on under the new symbol; after a delisting, the symbol starts afresh as another security.
 */
export function traceSymbols(
  symbols: Iterable<string>,
  actions: ActionRow[],
  hasPrices: (tenure: Tenure) => boolean,
): Tenure[][] {
  const lineages: Tenure[][] = [];
  const holders = new Map<string, { tenure: Tenure; lineage: Tenure[] }>();
  const open = (symbol: string, from: MarketDate | null, continued?: Tenure[]): void => {
    const tenure = { symbol, from, until: null };
    const lineage = continued ?? [];
    if (!continued) lineages.push(lineage);
    lineage.push(tenure);
    holders.set(symbol, { tenure, lineage });
  };
  const end = (symbol: string, date: MarketDate): Tenure[] | undefined => {
    const holder = holders.get(symbol);
    if (holder) holder.tenure.until = date;
    return holder?.lineage;
  };
  const release = (symbol: string, date: MarketDate): Tenure[] | undefined => {
    const lineage = end(symbol, date);
    open(symbol, date);
    return lineage;
  };

  for (const symbol of symbols) open(symbol, null);
  const events = actions.filter((action) => endsListing(action) || action.action === "symbol_change");
  for (const [date, today] of groupBy(events, ({ exDate }) => exDate)) {
    // A vendor may file the whole history under the new symbol, and then there is nothing to carry over.
    const renames = today.filter(({ action, symbol }) => {
      const lineage = holders.get(symbol)?.lineage ?? [];
      return (
        action === "symbol_change" && lineage.some((tenure) => hasPrices({ ...tenure, until: tenure.until ?? date }))
      );
    });
    // All old symbols are freed before any is taken, so that two securities can swap.
    const moving = renames.map(({ symbol, otherSymbol }) => ({ lineage: release(symbol, date), otherSymbol }));
    for (const { symbol } of today.filter(endsListing)) release(symbol, date);
    for (const { lineage, otherSymbol } of moving) {
      if (otherSymbol === null) continue;
      end(otherSymbol, date);
      open(otherSymbol, date, lineage);
    }
  }

  const priced = new Set(lineages.filter((lineage) => lineage.some(hasPrices)));
  const pricedSymbols = new Set([...priced].flat().map(({ symbol }) => symbol));
  // A symbol that was never priced keeps one security, so that a message can say what it lacks.
  return lineages.filter(
    (lineage) => priced.has(lineage) || lineage.some(({ symbol, from }) => from === null && !pricedSymbols.has(symbol)),
  );
}
