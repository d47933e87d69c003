import { addDays, type MarketDate } from "@/lib/core/market-date";
import { compareText, countUpTo, groupBy } from "@/lib/core/order";
import type { ActionRow, FactorRow, SecurityRow } from "@/lib/core/records";
import { endsListing } from "./actions";
import { attributeHistory } from "./attribute-history";
import { traceSymbols, type Tenure } from "./identity";
import { joinSeries, NO_PRICES, pricedPart, type PriceSeries, type SeriesPart } from "./price-series";
import { inForce, Security } from "./security";

interface Sources {
  dates: MarketDate[];
  series: ReadonlyMap<string, PriceSeries>;
  rows: SecurityRow[];
  actions: ActionRow[];
  /** Oldest first. */
  factors: FactorRow[];
}

type Holder = Tenure & { security: Security };

/** A feed shows a renamed symbol as a delisting. A change of symbol on the same day corrects that. */
function withoutSeemingDelistings(actions: ActionRow[]): ActionRow[] {
  const keyOf = ({ symbol, exDate }: ActionRow): string => `${symbol} ${exDate}`;
  const renames = actions.filter(({ action }) => action === "symbol_change");
  // Where another security takes the symbol that day, two companies are involved and both rows stand.
  const taken = new Set(renames.map(({ otherSymbol, exDate }) => `${otherSymbol} ${exDate}`));
  const renamed = new Set(renames.map(keyOf).filter((key) => !taken.has(key)));
  return actions.filter((row) => row.action !== "delisting" || !renamed.has(keyOf(row)));
}

/** Sorts rows that are filed by symbol into securities, and finds a security by symbol and date. */
export class SecurityDirectory {
  readonly securities: Security[];
  private readonly holders: Map<string, Holder[]>;

  constructor({ dates, series, rows, actions: filed, factors }: Sources) {
    const actions = withoutSeemingDelistings(filed);
    const daysBefore = (date: MarketDate): number => countUpTo(dates, addDays(date, -1));
    const partOf = ({ symbol, from, until }: Tenure): SeriesPart | null =>
      pricedPart(
        series.get(symbol) ?? NO_PRICES,
        from ? daysBefore(from) : 0,
        (until ? daysBefore(until) : dates.length) - 1,
      );

    const symbols = new Set([...series.keys(), ...rows.map(({ symbol }) => symbol)]);
    const holders = traceSymbols(symbols, actions, (tenure) => partOf(tenure) !== null).flatMap((lineage) => {
      const security = new Security(lineage, joinSeries(lineage.flatMap((tenure) => partOf(tenure) ?? [])), dates);
      return lineage.map((tenure) => ({ ...tenure, security }));
    });
    holders.sort((left, right) => compareText(left.from ?? "", right.from ?? ""));
    this.holders = groupBy(holders, ({ symbol }) => symbol);
    this.securities = [...new Set(holders.map(({ security }) => security))].sort((a, b) => compareText(a.id, b.id));
    this.fileActions(actions);
    this.fileAttributes(rows);
    for (const row of factors) this.holderOn(row.symbol, row.asOf)?.security.factors.push(row);
  }

  /** Whoever holds the symbol on the date, else its last holder, else its first. A new holder counts from its first price. */
  find(symbol: string, date: MarketDate): Security | undefined {
    const hasBegun = ({ from, security: { firstPriceDate } }: Holder): boolean =>
      (from ?? date) <= date && firstPriceDate !== null && firstPriceDate <= date;
    return (this.holders.get(symbol)?.findLast(hasBegun) ?? this.holderOn(symbol, date))?.security;
  }

  formerHolder(symbol: string, date: MarketDate): Security | undefined {
    const present = this.find(symbol, date);
    return this.holders
      .get(symbol)
      ?.findLast(
        ({ security }) => security !== present && security.hasLeftBy(date) && security.leaving?.symbol === symbol,
      )?.security;
  }

  private holderOn(symbol: string, date: MarketDate): Holder | undefined {
    const holders = this.holders.get(symbol) ?? [];
    return inForce(holders, date) ?? holders[0];
  }

  private fileActions(actions: ActionRow[]): void {
    for (const action of actions) {
      const givesUpSymbol = endsListing(action) || action.action === "symbol_change";
      const holder = this.holderOn(action.symbol, givesUpSymbol ? addDays(action.exDate, -1) : action.exDate);
      // What happened before its tenure belongs to an earlier company, of which the data has no prices.
      if (!holder || (holder.from !== null && action.exDate < addDays(holder.from, givesUpSymbol ? 1 : 0))) continue;
      holder.security.actions.push(action);
      const child =
        action.action === "spin_off" && action.otherSymbol && this.holderOn(action.otherSymbol, action.exDate);
      if (child) child.security.spunOffFrom ??= { parent: holder.security, exDate: action.exDate };
    }
  }

  private fileAttributes(rows: SecurityRow[]): void {
    const filed = rows.map((row) => ({
      row,
      holder: row.current ? this.holders.get(row.symbol)?.at(-1) : this.holderOn(row.symbol, row.asOf ?? ""),
    }));
    for (const [security, own] of groupBy(filed, ({ holder }) => holder?.security)) {
      if (!security) continue;
      // An undated row under a new symbol starts with that symbol, where the old symbol has rows of its own.
      const renamed = own.some(({ holder }) => holder !== own[0]?.holder);
      const dated = own.map(({ row, holder }) => (renamed ? { ...row, asOf: row.asOf ?? holder?.from ?? null } : row));
      security.history = attributeHistory(dated);
    }
  }
}
