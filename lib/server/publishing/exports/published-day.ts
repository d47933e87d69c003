import { Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { toHoldings, toPositions } from "@/lib/engine/composition/positions";
import { firstClose } from "@/lib/engine/levels/close-day";
import { openNextDay, type IndexAtClose, type Opening } from "@/lib/engine/levels/open-day";
import { PricedIndex } from "@/lib/engine/levels/priced-index";
import { differs, replayCloses, type DayRecord } from "@/lib/engine/levels/replay";
import { restorePositions } from "@/lib/engine/levels/stored-close";
import type { Market } from "@/lib/engine/market/market";
import { latestClose, openIndex } from "@/lib/server/calculation/closes/open-index";
import { closeHistory } from "@/lib/server/calculation/corrections/replay-index";
import { loadMarketAt } from "@/lib/server/market/versions/load-market";
import { closeOn, LEVEL_COLUMNS, type RecordedClose } from "@/lib/server/record/indices/find-closes";
import { basisOn, indexOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";

// Only the latest close keeps its prices. An earlier one is made again, and held against its published divisor.

/** A close or an open, with the version of the market that its securities belong to. */
export type Remade<Moment> = Moment & { market: Market; doubt: string | null };

const COLUMNS = ["date", ...LEVEL_COLUMNS, "dataVersion", "record"] as const;
type CloseRow = Pick<RecordedClose, (typeof COLUMNS)[number]>;

const storedClose = ({ record }: LoadedIndex, date: MarketDate): Promise<CloseRow> =>
  closeOn(record.symbol, date, [...COLUMNS]);

const planOf = ({ record }: CloseRow): Partial<DayRecord> => record ?? {};

/** On the version of the data that the close was made on. The first way that gives its divisor counts. */
async function remake<Moment extends IndexAtClose>(
  index: LoadedIndex,
  row: CloseRow,
  ways: ((index: LoadedIndex) => Promise<Moment>)[],
): Promise<Remade<Moment>> {
  const { market } = await loadMarketAt(row.dataVersion);
  let made: Moment | undefined;
  for (const way of ways) {
    made = await way({ ...index, market });
    if (!differs(row.divisor, made.divisor)) return { ...made, market, doubt: null };
  }
  const doubt = `These figures do not give the divisor that was published for ${formatDate(row.date)}, since the data was corrected between the closes.`;
  return { ...defined(made, "a close that was made again"), market, doubt };
}

/** The constituents and prices behind a published level. */
export async function closingOn(index: LoadedIndex, date: MarketDate): Promise<Remade<IndexAtClose>> {
  if (date === index.record.closedThrough) return { ...(await latestClose(index)), market: index.market, doubt: null };
  const holdings = toHoldings((await indexOn(index, date)).positions, date);
  const row = await storedClose(index, date);
  const direct = async (on: LoadedIndex): Promise<IndexAtClose> =>
    firstClose(basisOn(on, date), toPositions(on.market, holdings), date, new Decimal(row.price), planOf(row));
  // A price that is carried through a special dividend or a spin-off is in no file, so it takes every close since the launch.
  const sinceLaunch = async (on: LoadedIndex): Promise<IndexAtClose> => {
    const { start, days } = await closeHistory(on);
    const replayed = replayCloses((day) => basisOn(on, day), { start, days: days.filter((day) => day.date <= date) });
    return defined(replayed.at(-1), "a close").close;
  };
  return remake(index, row, [direct, sinceLaunch]);
}

/** The index as it opened on the next trading day, or after the latest close as it will. */
export async function openingAfter(index: LoadedIndex, close: IndexAtClose): Promise<Remade<Opening>> {
  const { date, divisor } = close;
  if (date === index.record.closedThrough) return { ...(await openIndex(index)), market: index.market, doubt: null };
  const row = await storedClose(index, index.market.calendar.shift(date, 1));
  const positions = close.index.positions.map(({ security, indexShares, price }) => ({
    id: security.id,
    symbol: security.symbolOn(date),
    indexShares: indexShares.toString(),
    price: price.toString(),
  }));
  const open = async (on: LoadedIndex): Promise<Opening> =>
    openNextDay(
      basisOn(on, row.date),
      { date, divisor, index: PricedIndex.of(restorePositions(on.market, positions)) },
      planOf(row),
    );
  return remake(index, row, [open]);
}
