import { Decimal } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { ActionRow, FactorRow, MarketTable, PriceTable, SecurityRow, Table } from "@/lib/core/records";
import { mergeActions } from "./actions";
import { attributeHistory, BLANK_ATTRIBUTES } from "./attribute-history";
import { DayPrices, numberSymbols } from "./day-prices";

/** A stored value that a new row would replace. `column` is named as in a file. */
export interface ValueChange {
  symbol: string;
  date: MarketDate | null;
  column: string;
  before: string;
  after: string;
}

/** Counts of rows, with the first of the changes. */
export interface Comparison {
  added: number;
  changed: number;
  unchanged: number;
  examples: ValueChange[];
}

const MOST_EXAMPLES = 100;
type Values = Record<string, string | readonly string[] | null | undefined>;
const textOf = (value: Values[string]): string => (typeof value === "string" ? value : (value?.join(";") ?? ""));

function tally(
  comparison: Comparison,
  symbol: string,
  date: MarketDate | null,
  before: Values | null,
  after: Values,
): void {
  const changes = Object.keys(after)
    .map((column) => ({ symbol, date, column, before: textOf(before?.[column]), after: textOf(after[column]) }))
    .filter((change) => change.before !== change.after);
  comparison[!before ? "added" : changes.length > 0 ? "changed" : "unchanged"] += 1;
  if (before) comparison.examples.push(...changes.slice(0, MOST_EXAMPLES - comparison.examples.length));
}

const figure = (value: number): string | null => (Number.isNaN(value) ? null : new Decimal(value).toString());

function comparePrices({ symbols, blocks }: PriceTable, stored: PriceTable[], comparison: Comparison): void {
  const numbers = new Map<string, number>();
  const own = numberSymbols(numbers, symbols);
  const layers = stored.flatMap((table) => {
    const theirs = numberSymbols(numbers, table.symbols);
    return table.blocks.map((block) => ({ block, theirs }));
  });
  const byDate = groupBy(layers, ({ block }) => block.date);
  const held = DayPrices.of(numbers.size);
  for (const block of blocks) {
    held.clear();
    for (const layer of byDate.get(block.date) ?? []) held.lay(layer.block, layer.theirs);
    block.symbol.forEach((position, row) => {
      const symbol = own[position] ?? -1;
      if (Number.isNaN(held.at("close", symbol))) return void (comparison.added += 1);
      const [close = NaN, shares = NaN, marketCap = NaN] = [
        block.close[row],
        block.sharesOutstanding[row],
        block.marketCap?.[row],
      ];
      const heldShares = held.at("sharesOutstanding", symbol);
      const pairs: [column: string, before: number, after: number][] = [
        ["close", held.at("close", symbol), close],
        ["volume", held.at("volume", symbol), block.volume[row] ?? NaN],
        Number.isNaN(shares) && Number.isNaN(heldShares)
          ? ["market_cap", held.at("marketCap", symbol), marketCap]
          : ["shares_outstanding", heldShares, Number.isNaN(shares) ? Math.round(marketCap / close) : shares],
      ];
      // A blank never erases a figure.
      const changes = pairs.filter(([, before, after]) => !Number.isNaN(after) && before !== after);
      comparison[changes.length > 0 ? "changed" : "unchanged"] += 1;
      for (const [column, before, after] of changes.slice(0, MOST_EXAMPLES - comparison.examples.length)) {
        const values = { before: figure(before) ?? "", after: figure(after) ?? "" };
        comparison.examples.push({ symbol: symbols[position] ?? "", date: block.date, column, ...values });
      }
    });
  }
}

function compareSecurities(rows: SecurityRow[], stored: SecurityRow[], comparison: Comparison): void {
  const bySymbol = groupBy(stored, ({ symbol }) => symbol);
  for (const row of rows) {
    const earlier = bySymbol.get(row.symbol);
    const then = (own: SecurityRow[]): Values => ({
      ...(attributeHistory(own).findLast(({ from }) => (from ?? "") <= (row.asOf ?? ""))?.attributes ??
        BLANK_ATTRIBUTES),
    });
    tally(comparison, row.symbol, row.asOf, earlier ? then(earlier) : null, earlier ? then([...earlier, row]) : {});
  }
}

function compareFactors(rows: FactorRow[], stored: FactorRow[], comparison: Comparison): void {
  const held = new Map<string, Values>();
  for (const { symbol, asOf, values } of stored) held.set(symbol + asOf, { ...held.get(symbol + asOf), ...values });
  for (const { symbol, asOf, values } of rows) tally(comparison, symbol, asOf, held.get(symbol + asOf) ?? null, values);
}

function compareActions(rows: ActionRow[], stored: ActionRow[], comparison: Comparison): void {
  const keyOf = ({ exDate, symbol, action, otherSymbol }: ActionRow): string =>
    [exDate, symbol, action, action === "spin_off" && otherSymbol].join();
  const terms = ({ ratio, amount, otherSymbol, cancelled }: ActionRow): Values => ({
    action: cancelled && "cancelled",
    ratio: ratio && `${ratio.newShares}:${ratio.oldShares}`,
    amount,
    other_symbol: otherSymbol,
  });
  const held = new Map(mergeActions(stored).map((row) => [keyOf(row), terms(row)]));
  for (const row of rows) tally(comparison, row.symbol, row.exDate, held.get(keyOf(row)) ?? null, terms(row));
}

/** Sets a table beside the stored ones, oldest first, by the rules by which a market merges them. */
export function compareRows(table: MarketTable, stored: Table[]): Comparison {
  const comparison: Comparison = { added: 0, changed: 0, unchanged: 0, examples: [] };
  if (table.kind === "prices") {
    comparePrices(
      table.prices,
      stored.flatMap((each) => (each.kind === "prices" ? [each.prices] : [])),
      comparison,
    );
  } else if (table.kind === "securities") {
    compareSecurities(
      table.rows,
      stored.flatMap((each) => (each.kind === "securities" ? each.rows : [])),
      comparison,
    );
  } else if (table.kind === "factors") {
    compareFactors(
      table.rows,
      stored.flatMap((each) => (each.kind === "factors" ? each.rows : [])),
      comparison,
    );
  } else {
    compareActions(
      table.rows,
      stored.flatMap((each) => (each.kind === "actions" ? each.rows : [])),
      comparison,
    );
  }
  return comparison;
}
