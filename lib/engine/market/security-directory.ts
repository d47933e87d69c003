import { addDays, type MarketDate } from "@/lib/core/market-date";
import { compareText, countUpTo, groupBy } from "@/lib/core/order";
import type { ActionRow, FactorRow, MarketTable, SecurityRow } from "@/lib/core/records";
import type { Steps } from "@/lib/core/steps";
import { endsListing, mergeActions } from "./actions";
import { attributeHistory } from "./attribute-history";
import { traceSymbols, type Tenure } from "./identity";
import { NO_PRICES, type PriceSeries } from "./price-series";
import { seriesOf, type PriceStore } from "./price-store";
import { inForce, Security, type SymbolHeld } from "./security";

type Holder = SymbolHeld & { security: Security };

/** A list that grew by `push` has room for 17 or more, which over a whole market outweighs the rows. */
const trimmed = <Item>(items: Item[]): Item[] => items.slice();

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
  /** For each factor, the first date of a row that has its column. */
  readonly factorsFrom = new Map<string, MarketDate>();

  private constructor(
    readonly securities: Security[],
    private readonly holders: Map<string, Holder[]>,
  ) {}

  static *build(tables: MarketTable[], prices: PriceStore): Steps<SecurityDirectory> {
    const { dates } = prices;
    const rows = tables.flatMap((table) => (table.kind === "securities" ? table.rows : []));
    const actions = withoutSeemingDelistings(
      mergeActions(tables.flatMap((table) => (table.kind === "actions" ? table.rows : []))),
    );
    yield;
    const daysBefore = (date: MarketDate): number => {
      const upTo = countUpTo(dates, date);
      return dates[upTo - 1] === date ? upTo - 1 : upTo;
    };
    const partOf = ({ symbol, from, until }: Tenure, earlier: PriceSeries | null = null): PriceSeries | null =>
      seriesOf(prices, symbol).pricedPart(
        from ? daysBefore(from) : 0,
        (until ? daysBefore(until) : dates.length) - 1,
        earlier,
      );

    const symbols = new Set([...prices.symbols.keys(), ...rows.map(({ symbol }) => symbol)]);
    const lineages = traceSymbols(symbols, actions, (tenure) => partOf(tenure) !== null);
    yield;
    const holders = lineages.flatMap((lineage) => {
      const series = lineage.reduce<PriceSeries | null>((earlier, tenure) => partOf(tenure, earlier) ?? earlier, null);
      const security = new Security(trimmed(lineage), series ?? NO_PRICES, dates);
      return lineage.map(({ symbol, from }) => ({ symbol, from, security }));
    });
    yield;
    holders.sort((left, right) => compareText(left.from ?? "", right.from ?? ""));
    const bySymbol = groupBy(holders, ({ symbol }) => symbol);
    for (const [symbol, own] of bySymbol) bySymbol.set(symbol, trimmed(own));
    yield;
    const securities = [...new Set(holders.map(({ security }) => security))].sort((a, b) => compareText(a.id, b.id));
    const directory = new SecurityDirectory(securities, bySymbol);
    yield;
    directory.fileActions(actions);
    yield;
    directory.fileAttributes(rows);
    yield;
    directory.fileFactors(tables.flatMap((table) => (table.kind === "factors" ? table.rows : [])));
    return directory;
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

  private subjectOf(action: ActionRow): Security | undefined {
    const givesUpSymbol = endsListing(action) || action.action === "symbol_change";
    const day = givesUpSymbol ? addDays(action.exDate, -1) : action.exDate;
    // What happened before the first holder's tenure belongs to an earlier company, of which the data has no prices.
    return inForce(this.holders.get(action.symbol) ?? [], day)?.security;
  }

  private fileActions(actions: ActionRow[]): void {
    for (const [security, own] of groupBy(actions, (action) => this.subjectOf(action))) {
      if (!security) continue;
      security.actions = trimmed(own);
      security.leaving = own.find(endsListing);
    }
    for (const action of actions) {
      if (action.action !== "spin_off" || !action.otherSymbol) continue;
      const [parent, child] = [this.subjectOf(action), this.holderOn(action.otherSymbol, action.exDate)];
      if (parent && child) child.security.spunOffFrom ??= { parent, exDate: action.exDate };
    }
  }

  private fileFactors(rows: FactorRow[]): void {
    const factors = rows.toSorted((left, right) => compareText(left.asOf, right.asOf));
    for (const { asOf, values } of factors)
      for (const factor in values) if (!this.factorsFrom.has(factor)) this.factorsFrom.set(factor, asOf);
    for (const [security, own] of groupBy(factors, ({ symbol, asOf }) => this.holderOn(symbol, asOf)?.security))
      if (security) security.factors = trimmed(own);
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
