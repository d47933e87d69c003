import { agree, Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import { toPositions, type Holding } from "../composition/positions";
import { closeNextDay, firstClose, type ClosedDay, type IndexClose } from "./close-day";
import type { DayPlan } from "./open-day";
import { restoreClose, storedLevels, type StoredClose, type StoredLevels } from "./stored-close";

/** What was decided for a close, so that it can be made again on other prices and actions. */
export type DayRecord = Required<Omit<DayPlan, "upkeep">>;

export interface RecordedDay extends StoredLevels {
  date: MarketDate;
  record: DayRecord;
}

/** A run of published closes. It starts from the close before, or else its first day is the launch of those holdings. */
export interface CloseHistory {
  start: { close: StoredClose } | { launch: Holding[] };
  days: RecordedDay[];
}

export interface ReplayedDay {
  published: RecordedDay;
  close: IndexClose;
  /** Null for the launch. */
  day: ClosedDay | null;
}

export interface ChangedLevel {
  date: MarketDate;
  was: StoredLevels;
  now: StoredLevels;
}

export function recordOf(
  { market }: Basis,
  { choices = [] }: DayPlan,
  close: IndexClose,
  changes: DayRecord["changes"],
): DayRecord {
  const [eve, nextDay] = [market.calendar.shift(close.date, -1), market.calendar.shift(close.date, 1)];
  return {
    changes,
    choices: choices.filter(({ date }) => date > eve && date <= nextDay),
    exitsKnown: close.exits.map(({ id }) => id),
  };
}

/** Recalculates the closes on current data. Decided constituents and index shares stay, since funds hold them. */
export function replayCloses(basisOn: (date: MarketDate) => Basis, { start, days }: CloseHistory): ReplayedDay[] {
  const replayed: ReplayedDay[] = [];
  for (const published of days) {
    const { date, record, price } = published;
    const basis = basisOn(date);
    const previous = replayed.at(-1)?.close ?? ("close" in start ? restoreClose(basis.market, start.close) : null);
    const day = previous && closeNextDay(basis, previous, record);
    const holdings = "launch" in start ? start.launch : [];
    const close =
      day?.close ?? firstClose(basis, toPositions(basis.market, holdings), date, new Decimal(price), record);
    if (close.date !== date)
      throw new Refusal("closed-day", `${formatDate(date)} has a level, but is no longer a trading day.`);
    replayed.push({ published, close, day });
  }
  return replayed;
}

/** Beyond the rounding that years of daily steps can gather. */
export function differs(published: string, replayed: Decimal): boolean {
  return !agree(new Decimal(published), replayed, "1e-20");
}

export function changedLevels(replayed: ReplayedDay[]): ChangedLevel[] {
  return replayed
    .filter(({ published, close }) =>
      (["price", "total", "net"] as const).some((series) => differs(published[series], close[series])),
    )
    .map(({ published: { date, price, total, net, divisor }, close }) => ({
      date,
      was: { price, total, net, divisor },
      now: storedLevels(close),
    }));
}
