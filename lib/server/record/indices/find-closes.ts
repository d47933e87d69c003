import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { Holding } from "@/lib/engine/composition/positions";
import type { CarriedPrice } from "@/lib/engine/levels/close-exceptions";
import type { Movers } from "@/lib/engine/levels/movers";
import type { DayRecord } from "@/lib/engine/levels/replay";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Composition, DailyClose, LedgerLine, Prisma } from "@/lib/server/platform/database/generated/client";
import type { AcceptedExceptions } from "@/lib/views/calculation/closes";
import type { CheckRecord } from "@/lib/views/record/index-overview";

/** Some days of one index, or of all. */
interface Days {
  indexSymbol?: string;
  on?: MarketDate[];
  from?: MarketDate;
  after?: MarketDate;
  through?: MarketDate;
  before?: MarketDate;
}

/** Lists are oldest first. With `latest`, only that many are given, newest first. */
type Span = Days & { latest?: number };

function whereOf({ indexSymbol, on, from, after, through, before }: Days): {
  indexSymbol?: string;
  date: Prisma.StringFilter;
} {
  return { indexSymbol, date: { in: on, gte: from, gt: after, lte: through, lt: before } };
}

const orderOf = ({ latest }: Span) => ({ orderBy: { date: latest ? "desc" : "asc" }, take: latest }) as const;

interface Parsed {
  carried: CarriedPrice[];
  checks: CheckRecord[];
  movers: Movers | null;
  record: DayRecord | null;
  accepted: AcceptedExceptions | null;
}

const PARSED: string[] = ["carried", "checks", "movers", "record", "accepted"] satisfies (keyof Parsed)[];

export type RecordedClose = Omit<DailyClose, keyof Parsed | "stale"> & Parsed;

/** Only the columns named are read and parsed, since some are large. */
export async function findCloses<Column extends keyof RecordedClose>(
  span: Span,
  columns: Column[],
): Promise<Pick<RecordedClose, Column>[]> {
  const select = Object.fromEntries(columns.map((column) => [column, true]));
  const rows: Record<string, unknown>[] = await database().dailyClose.findMany({
    where: whereOf(span),
    select,
    ...orderOf(span),
  });
  for (const column of columns.filter((each) => PARSED.includes(each)))
    for (const row of rows) row[column] = JSON.parse((row[column] as string | null) ?? "null");
  return rows as Pick<RecordedClose, Column>[];
}

export async function closeOn<Column extends keyof RecordedClose>(
  indexSymbol: string,
  date: MarketDate,
  columns: Column[],
): Promise<Pick<RecordedClose, Column>> {
  return defined((await findCloses({ indexSymbol, on: [date] }, columns))[0], "a stored close");
}

/** The closes that were made on data versions from the first up to, but without, the second. Null if there are none. */
export async function closesMadeOn(
  days: Days,
  [gte, lt]: [number, number],
): Promise<{ count: number; from: MarketDate; through: MarketDate } | null> {
  const { _count, _min, _max } = await database().dailyClose.aggregate({
    where: { ...whereOf(days), dataVersion: { gte, lt } },
    _count: true,
    _min: { date: true },
    _max: { date: true },
  });
  return _min.date && _max.date ? { count: _count, from: _min.date, through: _max.date } : null;
}

/** The holdings at the launch, and after each day that changed them. */
export async function findCompositions(
  span: Span,
): Promise<(Omit<Composition, "holdings"> & { holdings: Holding[] })[]> {
  const rows = await database().composition.findMany({ where: whereOf(span), ...orderOf(span) });
  return rows.map((row) => ({ ...row, holdings: JSON.parse(row.holdings) as Holding[] }));
}

export async function compositionOn(
  indexSymbol: string,
  date: MarketDate,
): Promise<{ holdings: Holding[]; baselineCount: number }> {
  return defined((await findCompositions({ indexSymbol, through: date, latest: 1 }))[0], "a composition");
}

/** In the order written. */
export function findLedgerLines(
  { causes, byDefault, ...days }: Days & { causes?: string[]; byDefault?: true },
  reader: Reader = database(),
): Promise<LedgerLine[]> {
  return reader.ledgerLine.findMany({
    where: { ...whereOf(days), cause: { in: causes }, byDefault },
    orderBy: { id: "asc" },
  });
}

/** The three series, and the divisor. */
export const LEVEL_COLUMNS = ["price", "total", "net", "divisor"] as const;
