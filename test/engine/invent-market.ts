import type { MarketDate } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import type { ActionKind, ActionRow, Attributes, MarketTable, PriceTable, SecurityRow } from "@/lib/core/records";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { Market } from "@/lib/engine/market/market";

/** One figure throughout, or each from its date on ("" is the start). Null is blank, and a blank close has no row. */
export type Steps = number | null | Record<MarketDate, number | null>;

/** Unless told otherwise, a $1bn US housebuilder at $10 that passes every screen. */
export interface Invented extends Partial<Attributes> {
  symbol: string;
  close?: Steps;
  shares?: Steps;
  volume?: Steps;
  /** Later securities rows. */
  changes?: Record<MarketDate, Partial<Attributes>>;
  /** It has prices and no securities row. */
  bare?: boolean;
}

export interface Setting {
  from?: MarketDate;
  to?: MarketDate;
  actions?: ActionRow[];
  gaps?: MarketDate[];
}

export interface PriceRow {
  date: MarketDate;
  symbol: string;
  close: number;
  volume: number | null;
  shares: number | null;
}

export const calendar = new TradingCalendar();

const HOUSEBUILDER: Partial<Attributes> = {
  exchange: "NYSE",
  type: "common",
  country: "US",
  icb: "40202010",
  icb_legacy: "3728",
  tags: ["us-housing"],
  listed_on: "2010-01-04",
  options: "yes",
};

function valueOn(steps: Steps, date: MarketDate): number | null {
  if (steps === null || typeof steps === "number") return steps;
  const from = Object.keys(steps)
    .sort()
    .findLast((step) => step <= date);
  return from === undefined ? null : steps[from]!;
}

export function priceRows(
  stocks: Invented[],
  { from = "2024-12-02", to = "2025-09-30", gaps = [] }: Setting = {},
): PriceRow[] {
  const days = calendar.between(from, to).filter((date) => !gaps.includes(date));
  return days.flatMap((date) =>
    stocks.flatMap(({ symbol, close = 10, shares = 100e6, volume = 100_000 }) => {
      const price = valueOn(close, date);
      return price === null
        ? []
        : [{ date, symbol, close: price, volume: valueOn(volume, date), shares: valueOn(shares, date) }];
    }),
  );
}

export function priceTable(rows: PriceRow[]): PriceTable {
  const symbols = [...new Set(rows.map(({ symbol }) => symbol))];
  const blocks = [...groupBy(rows, ({ date }) => date)].map(([date, day]) => ({
    date,
    symbol: Uint32Array.from(day, ({ symbol }) => symbols.indexOf(symbol)),
    close: Float64Array.from(day, ({ close }) => close),
    volume: Float64Array.from(day, ({ volume }) => volume ?? NaN),
    sharesOutstanding: Float64Array.from(day, ({ shares }) => shares ?? NaN),
    marketCap: null,
  }));
  return { symbols, blocks: blocks.sort((left, right) => compareText(left.date, right.date)) };
}

export function securityRows(stocks: Invented[]): SecurityRow[] {
  return stocks.flatMap(({ symbol, close, shares, volume, changes = {}, bare, ...attributes }) => [
    ...(bare ? [] : [{ symbol, asOf: null, attributes: { ...HOUSEBUILDER, ...attributes } }]),
    ...Object.entries(changes).map(([asOf, changed]) => ({ symbol, asOf, attributes: changed })),
  ]);
}

export function inventTables(stocks: Invented[], setting: Setting = {}): MarketTable[] {
  return [
    { kind: "securities", rows: securityRows(stocks) },
    { kind: "prices", prices: priceTable(priceRows(stocks, setting)) },
    { kind: "actions", rows: setting.actions ?? [] },
  ];
}

export function inventMarket(stocks: Invented[], setting: Setting = {}): Market {
  return new Market(inventTables(stocks, setting));
}

export function action(
  exDate: MarketDate,
  symbol: string,
  kind: ActionKind,
  { ratio, amount, other }: { ratio?: string; amount?: number; other?: string } = {},
): ActionRow {
  const [newShares, oldShares = "1"] = ratio?.split(":") ?? [];
  return {
    exDate,
    symbol,
    action: kind,
    ratio: newShares ? { newShares, oldShares } : null,
    amount: amount === undefined ? null : String(amount),
    otherSymbol: other ?? null,
  };
}

/** M01, M02 and so on, all alike. */
export function alike(count: number, traits: Partial<Invented> = {}): Invented[] {
  return Array.from({ length: count }, (_, position) => ({
    symbol: `M${String(position + 1).padStart(2, "0")}`,
    ...traits,
  }));
}
