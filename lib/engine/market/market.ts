import { counted, formatDate, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText, countUpTo } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { Factor, MarketTable } from "@/lib/core/records";
import { finish } from "@/lib/core/steps";
import { TradingCalendar } from "../calendar/trading-calendar";
import { storePrices } from "./price-store";
import type { Security } from "./security";
import { SecurityDirectory } from "./security-directory";

/** One version of the market data, read-only. Where tables disagree, the later one wins. */
export class Market {
  /** The trading days that have prices, oldest first. */
  readonly dates: MarketDate[];
  /** Days with prices on which the market was closed, or that the calendar does not reach. They are left out. */
  readonly ignoredDates: MarketDate[];
  /** Trading days inside the data with no prices at all. */
  readonly gaps: MarketDate[];

  constructor(
    tables: MarketTable[],
    readonly calendar = new TradingCalendar(),
    /** Where given, it stands for the price tables. */
    readonly prices = storePrices(tables, calendar),
    private readonly directory = finish(SecurityDirectory.build(tables, prices)),
  ) {
    const { seen, dates } = prices;
    this.dates = dates;
    this.ignoredDates = [...seen].filter((date) => this.dayOf(date) < 0).sort(compareText);
    const { firstDate, lastDate } = this;
    this.gaps = firstDate && lastDate ? calendar.between(firstDate, lastDate).filter((date) => !seen.has(date)) : [];
  }

  get securities(): Security[] {
    return this.directory.securities;
  }

  get firstDate(): MarketDate | null {
    return this.dates[0] ?? null;
  }

  get lastDate(): MarketDate | null {
    return this.dates.at(-1) ?? null;
  }

  /** The date's place among the priced days, or -1 where it has no prices. */
  dayOf(date: MarketDate): number {
    const day = countUpTo(this.dates, date) - 1;
    return this.dates[day] === date ? day : -1;
  }

  /** Whether a row dated by then has that column, even if it is blank. */
  hasFactor(factor: Factor, date: MarketDate): boolean {
    const from = this.directory.factorsFrom.get(factor);
    return from !== undefined && from <= date;
  }

  find(symbol: string, date: MarketDate): Security | undefined {
    return this.directory.find(symbol, date);
  }

  /** The security that was delisted under the symbol, where prices since are taken for another's. */
  formerHolder(symbol: string, date: MarketDate): Security | undefined {
    return this.directory.formerHolder(symbol, date);
  }

  require(symbol: string, date: MarketDate, field?: string): Security {
    const security = this.find(symbol, date);
    if (security) return security;
    const message = `${symbol} is not in the market data. Check its spelling, or import its securities row and prices.`;
    throw new Refusal("unknown-symbol", message, { field });
  }

  byId(id: string): Security {
    const split = id.lastIndexOf("@");
    const security = this.find(id.slice(0, split), id.slice(split + 1));
    if (security) return security;
    throw new Refusal(
      "missing-data",
      `${id.slice(0, split)} has no prices at all in the market data. Import them again.`,
    );
  }

  /** Refuses a date that is closed, or outside the prices. */
  requireCovered(date: MarketDate, field?: string): void {
    this.calendar.requireTradingDay(date, field);
    const { firstDate, lastDate } = this;
    if (!firstDate || !lastDate) throw new Refusal("missing-data", "There are no prices yet. Import a prices file.");
    if (date >= firstDate && date <= lastDate) return;
    const span = `The prices run from ${formatDate(firstDate)} to ${formatDate(lastDate)}`;
    const message = `${span}, and this needs ${formatDate(date)}. Import prices for that day, or choose a date inside them.`;
    throw new Refusal("missing-data", message, { field });
  }

  /** A sentence on the days without prices in a period, if it has any. */
  gapWarnings(from: MarketDate, through: MarketDate): string[] {
    const gaps = this.gaps.filter((date) => date >= from && date <= through);
    if (gaps.length === 0) return [];
    return [`There are no prices at all on ${listed(gaps.map(formatDate))}. Prices are carried, and no volume counts.`];
  }

  ignoredDateWarnings(): string[] {
    const { ignoredDates: dates } = this;
    if (dates.length === 0) return [];
    const which = `${counted(dates.length, "day")} when the market was closed or before 1998`;
    return [`Prices on ${which} are left out: ${listed(dates.map(formatDate))}. If they are real, check their dates.`];
  }
}
