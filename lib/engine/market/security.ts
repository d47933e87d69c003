import { Decimal, ONE, settled, ZERO } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText, countUpTo } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { ActionRow, Assumptions, Attributes, Factor, FactorRow } from "@/lib/core/records";
import { shareFactor } from "./actions";
import { BLANK_ATTRIBUTES, withAssumptions, type DatedAttributes } from "./attribute-history";
import type { PriceSeries } from "./price-series";
import { exactOrNaN, roughTicks, TICKS_PER_DOLLAR, ticksToDollars, valueInTicks } from "./ticks";

/** A security as results name it, with the symbol and name of the result's date. */
export interface SecurityRef {
  id: string;
  symbol: string;
  name: string | null;
}

export interface Quote {
  price: Decimal;
  /** The day of the close. An earlier one than was asked for means that the price is carried. */
  date: MarketDate;
}

export interface SymbolHeld {
  symbol: string;
  from: MarketDate | null;
}

/** Screens ask this of a whole market many times over, and a loop is several times quicker than `findLast`. */
export function inForce<Entry extends { from: MarketDate | null }>(
  entries: readonly Entry[],
  date: MarketDate,
): Entry | undefined {
  for (let at = entries.length - 1; at >= 0; at -= 1) {
    const entry = entries[at];
    if (entry && (entry.from === null || entry.from <= date)) return entry;
  }
  return undefined;
}

const NONE: readonly never[] = [];

/** One security through time. Each reader takes a date and looks at nothing later. */
export class Security {
  /** `SYMBOL@DATE`: whoever held that symbol on that day. It finds the same security in any later version of the data. */
  readonly id: string;
  readonly firstPriceDate: MarketDate | null;
  actions: readonly ActionRow[] = NONE;
  /** The delisting, merger or bankruptcy that ends its listing, past or to come. */
  leaving: ActionRow | undefined = undefined;
  history: readonly DatedAttributes[] = NONE;
  /** Oldest first. */
  factors: readonly FactorRow[] = NONE;
  spunOffFrom: { parent: Security; exDate: MarketDate } | null = null;

  constructor(
    private readonly symbols: SymbolHeld[],
    readonly prices: PriceSeries,
    private readonly marketDates: readonly MarketDate[],
  ) {
    this.firstPriceDate = prices.last < prices.first ? null : (marketDates[prices.first] ?? null);
    this.id = `${this.symbolOn(this.firstPriceDate ?? "")}@${this.firstPriceDate ?? ""}`;
  }

  symbolOn(date: MarketDate): string {
    const held = inForce(this.symbols, date) ?? this.symbols[0];
    return defined(held, "a security's symbol").symbol;
  }

  attributesOn(date: MarketDate, assumptions?: Assumptions): Attributes {
    const own = inForce(this.history, date)?.attributes ?? BLANK_ATTRIBUTES;
    return assumptions ? withAssumptions(own, assumptions) : own;
  }

  /** One attribute, which over a whole market costs far less than filling in them all. */
  attributeOn<Field extends keyof Attributes>(
    field: Field,
    date: MarketDate,
    assumptions: Assumptions,
  ): Attributes[Field] {
    const own = this.attributesOn(date)[field];
    return own ?? assumptions[field] ?? own;
  }

  /** From the latest row that has the column, since factor files merge column by column. For scores only. */
  factorOn(factor: Factor, date: MarketDate): number | null {
    const value = this.factors.findLast(({ asOf, values }) => asOf <= date && factor in values)?.values[factor];
    return value ? Number(value) : null;
  }

  /** Whether its share count is only a market cap over a close. */
  countIsDerivedOn(date: MarketDate): boolean {
    const day = this.prices.latest(this.dayNumber(date), "sharesOutstanding", "marketCap");
    return day >= 0 && Number.isNaN(this.prices.at("sharesOutstanding", day));
  }

  refOn(date: MarketDate): SecurityRef {
    return { id: this.id, symbol: this.symbolOn(date), name: this.attributesOn(date).name };
  }

  hasLeftBy(date: MarketDate): boolean {
    const { leaving } = this;
    return leaving !== undefined && leaving.exDate <= date;
  }

  isListedOn(date: MarketDate): boolean {
    return this.firstPriceDate !== null && this.firstPriceDate <= date && !this.hasLeftBy(date);
  }

  /** Shares on `to` for each share on `from`, by the splits and stock dividends between them. Either may be later. */
  splitFactor(from: MarketDate, to: MarketDate): Decimal {
    if (to < from) return ONE.div(this.splitFactor(to, from));
    let factor = ONE;
    for (const action of this.actions) {
      if (action.exDate > from && action.exDate <= to) factor = factor.times(shareFactor(action) ?? ONE);
    }
    return factor;
  }

  /** A number of shares on one date, as the number that they are on another. */
  carryShares(shares: Decimal, from: MarketDate, to: MarketDate): Decimal {
    const factor = this.splitFactor(from, to);
    return factor.eq(ONE) ? shares : settled(shares.times(factor));
  }

  /** The latest close on or before the date, as traded. */
  lastClose(date: MarketDate): Quote | null {
    const day = this.prices.latest(this.dayNumber(date), "close");
    const closeDate = this.marketDates[day];
    return closeDate === undefined ? null : { price: new Decimal(this.prices.at("close", day)), date: closeDate };
  }

  /** The latest close on or before the date, adjusted for splits since. */
  quoteOn(date: MarketDate): Quote | null {
    const close = this.lastClose(date);
    if (!close || close.date === date) return close;
    return { price: settled(close.price.div(this.splitFactor(close.date, date))), date: close.date };
  }

  /** The latest share count on or before the date, adjusted for splits since. */
  sharesOn(date: MarketDate): Decimal | null {
    const count = this.lastCount(date);
    return count && this.splitAdjusted(count.shares, count.date, date);
  }

  /** Price × shares outstanding, in dollars. Taken at the last close, where later splits cancel without rounding. */
  marketCapOn(date: MarketDate): Decimal | null {
    const day = this.dayNumber(date);
    const ticks = valueInTicks(this.prices.at("close", day), this.prices.at("sharesOutstanding", day));
    if (ticks !== null) return ticksToDollars(ticks);
    const [close, count] = [this.lastClose(date), this.lastCount(date)];
    if (!close || !count) return null;
    return this.splitAdjusted(close.price.times(count.shares), count.date, close.date);
  }

  /** The market cap in ticks, as the nearest double. It orders all but near ties, and far faster. */
  sizeOn(date: MarketDate): number | null {
    const day = this.dayNumber(date);
    const size = roughTicks(this.prices.at("close", day), this.prices.at("sharesOutstanding", day));
    return Number.isNaN(size) ? (this.marketCapOn(date)?.times(TICKS_PER_DOLLAR).toNumber() ?? null) : size;
  }

  /** The market cap in ticks, where the day has its own close and count and a double holds the product. Else NaN. */
  exactSizeOn(date: MarketDate): number {
    const day = this.dayNumber(date);
    return exactOrNaN(roughTicks(this.prices.at("close", day), this.prices.at("sharesOutstanding", day)));
  }

  private splitAdjusted(figure: Decimal, from: MarketDate, to: MarketDate): Decimal {
    return settled(from === to ? figure : figure.times(this.splitFactor(from, to)));
  }

  /** As reported. A market cap gives a count over its own day's close. */
  private lastCount(date: MarketDate): { shares: Decimal; date: MarketDate } | null {
    const day = this.prices.latest(this.dayNumber(date), "sharesOutstanding", "marketCap");
    const countDate = this.marketDates[day];
    if (countDate === undefined) return null;
    const count = this.prices.at("sharesOutstanding", day);
    const shares = Number.isNaN(count)
      ? new Decimal(this.prices.at("marketCap", day)).div(this.prices.at("close", day))
      : new Decimal(count);
    return { shares, date: countDate };
  }

  /** The market's latest priced day on or before the date, or -1. */
  dayNumber(date: MarketDate): number {
    return countUpTo(this.marketDates, date) - 1;
  }
}

/** The order of equals: the larger market cap, then the symbol first in A-Z. */
export function breakTie(left: Security, right: Security, date: MarketDate): number {
  const inTicks = right.exactSizeOn(date) - left.exactSizeOn(date);
  const larger = Number.isNaN(inTicks)
    ? (right.marketCapOn(date) ?? ZERO).cmp(left.marketCapOn(date) ?? ZERO)
    : inTicks;
  return larger || compareText(left.symbolOn(date), right.symbolOn(date));
}
