import type { MarketDate } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { MarketTable, PriceBlock } from "@/lib/core/records";
import { finish, type Steps } from "@/lib/core/steps";
import { cachedOn } from "../cache";
import { CALENDAR_START, type TradingCalendar } from "../calendar/trading-calendar";
import { COLUMNS, DayPrices, numberSymbols } from "./day-prices";
import { packColumn } from "./pack-column";
import { BLANK_COLUMN, PAGE_DAYS } from "./packed-column";
import { NO_PRICES, pageOf, PriceSeries, type PricePage } from "./price-series";

/** A market's prices. It is never changed, so a later version shares every page that it does not touch. */
export interface PriceStore {
  /** Every day that has prices, whether or not the market was open. */
  seen: ReadonlySet<MarketDate>;
  /** The trading days among them, oldest first. */
  dates: MarketDate[];
  /** Each symbol's number in the pages. */
  symbols: ReadonlyMap<string, number>;
  pages: readonly PricePage[];
}

export const NO_STORED_PRICES: PriceStore = { seen: new Set(), dates: [], symbols: new Map(), pages: [] };

/** All that is filed under a symbol, whoever held it. */
export function seriesOf({ symbols, pages, dates }: PriceStore, symbol: string): PriceSeries {
  const number = symbols.get(symbol);
  return number === undefined ? NO_PRICES : new PriceSeries(pages, number, 0, dates.length - 1);
}

/** How many symbols have a close on each priced day. */
export function closeCounts({ pages, dates }: PriceStore): Uint32Array {
  return Uint32Array.from(
    pages.flatMap(({ close }) => cachedOn(close, ["counts"], () => close.countByDay())).slice(0, dates.length),
  );
}

const BLANK_PAGE: PricePage = {
  close: BLANK_COLUMN,
  volume: BLANK_COLUMN,
  sharesOutstanding: BLANK_COLUMN,
  marketCap: BLANK_COLUMN,
};

const datesOn = ({ dates }: Pick<PriceStore, "dates">, page: number): MarketDate[] =>
  dates.slice(page * PAGE_DAYS, (page + 1) * PAGE_DAYS);

/** A store that is being built on top of another. Only one page at a time is unpacked, however long the history. */
export class StoreDraft {
  private readonly pages: PricePage[];
  private readonly unpacked = new Map<number, DayPrices>();
  private readonly room: DayPrices[];
  private readonly dayNumbers: Map<MarketDate, number>;

  private constructor(
    private readonly laid: Omit<PriceStore, "pages">,
    base: PriceStore,
    dayCount: number,
  ) {
    this.pages = [...base.pages];
    this.room = DayPrices.several(Math.min(dayCount, PAGE_DAYS), laid.symbols.size);
    this.dayNumbers = new Map(laid.dates.map((date, day) => [date, day]));
  }

  /**
   * For files with these days, where `symbols` has the base's numbers and theirs. Null where the days or the calendar
   * would renumber the base's days: the store must then be built from nothing.
   */
  static over(
    base: PriceStore,
    days: MarketDate[],
    symbols: PriceStore["symbols"],
    calendar: TradingCalendar,
  ): StoreDraft | null {
    const seen = new Set([...base.seen, ...days]);
    const dates = [...seen].filter((date) => date >= CALENDAR_START && calendar.isTradingDay(date)).sort(compareText);
    const keepsItsDays = base.dates.every((date, day) => dates[day] === date);
    if (!keepsItsDays || dates.slice(base.dates.length).some((date) => base.seen.has(date))) return null;
    return new StoreDraft({ seen, dates, symbols }, base, new Set(days).size);
  }

  /** The blocks to merge, by page and in its own order. Days on which the market was closed are left out. */
  byPage<Dated extends { date: MarketDate }>(blocks: Dated[]): Map<number, Dated[]> {
    const open = blocks.filter(({ date }) => this.dayNumbers.has(date));
    return groupBy(open, ({ date }) => pageOf(this.dayNumbers.get(date) ?? 0));
  }

  periodOf(page: number): { from: MarketDate; through: MarketDate } {
    const dates = datesOn(this.laid, page);
    return { from: defined(dates[0], "a page's first day"), through: defined(dates.at(-1), "a page's last day") };
  }

  /** Takes a page whole from a store with the same files on its days. False where it has other days there. */
  borrow(page: number, lender: PriceStore): boolean {
    const packed = lender.pages[page];
    if (!packed || datesOn(lender, page).join() !== datesOn(this.laid, page).join()) return false;
    this.pages[page] = packed;
    return true;
  }

  /** Every block of one page is merged, and the page packed, before the next is begun. */
  lay(block: PriceBlock, numbers: Uint32Array): void {
    const day = defined(this.dayNumbers.get(block.date), "a trading day");
    (this.unpacked.get(day) ?? this.unpack(day)).lay(block, numbers);
  }

  *pack(page: number): Steps<void> {
    const packed = { ...(this.pages[page] ?? BLANK_PAGE) };
    for (const column of COLUMNS) {
      const days = [...this.unpacked].flatMap(([day, prices]) => {
        const bySymbol = prices.read(column);
        return bySymbol ? [{ day: day % PAGE_DAYS, bySymbol }] : [];
      });
      packed[column] = yield* packColumn(packed[column], days);
    }
    this.pages[page] = packed;
    this.unpacked.clear();
  }

  get store(): PriceStore {
    return { ...this.laid, pages: this.pages };
  }

  private unpack(day: number): DayPrices {
    const prices = defined(this.room[this.unpacked.size], "room for a day");
    const page = this.pages[pageOf(day)] ?? BLANK_PAGE;
    prices.clear();
    for (const column of COLUMNS) if (!page[column].isBlank) page[column].unpack(day % PAGE_DAYS, prices.edit(column));
    this.unpacked.set(day, prices);
    return prices;
  }
}

/** The store with later tables on top. Null where they or the calendar would renumber its days. */
export function extendPrices(base: PriceStore, tables: MarketTable[], calendar: TradingCalendar): PriceStore | null {
  const symbols = new Map(base.symbols);
  const blocks = tables.flatMap((table) => {
    if (table.kind !== "prices") return [];
    const numbers = numberSymbols(symbols, table.prices.symbols);
    return table.prices.blocks.map((block) => ({ date: block.date, block, numbers }));
  });
  const days = blocks.map(({ date }) => date);
  const draft = StoreDraft.over(base, days, symbols, calendar);
  if (!draft) return null;
  for (const [page, own] of draft.byPage(blocks)) {
    for (const { block, numbers } of own) draft.lay(block, numbers);
    finish(draft.pack(page));
  }
  return draft.store;
}

export function storePrices(tables: MarketTable[], calendar: TradingCalendar): PriceStore {
  return defined(extendPrices(NO_STORED_PRICES, tables, calendar), "prices built from nothing");
}
