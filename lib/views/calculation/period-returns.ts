import { Decimal, type DecimalText } from "@/lib/core/decimal";
import { addMonths, lastDayOf, monthOf, shiftMonth, toDate, yearOf, type MarketDate } from "@/lib/core/market-date";
import type { PeriodReturn, SeriesKey } from "../publishing/public-index";

type Level = Record<SeriesKey, DecimalText> & { date: MarketDate };

const MONTHS = { "1 month": 1, "3 months": 3, "6 months": 6, "1 year": 12, "3 years": 36, "5 years": 60 };

export function changeBetween(from: DecimalText, to: DecimalText): DecimalText {
  return new Decimal(to).div(from).minus(1).toSignificantDigits(16).toString();
}

/**
 * Return = last level / the last close on or before the period's start − 1, not annualised. From a month's last close,
 * a period starts at a month's end. One that began before the launch has no return, rather than a shorter one's.
 */
export function periodReturns(levels: Level[], endsItsMonth: boolean): PeriodReturn[] {
  const [first, last] = [levels[0], levels.at(-1)];
  if (!first || !last) return [];
  const monthsBack = (months: number): MarketDate =>
    endsItsMonth ? lastDayOf(shiftMonth(monthOf(last.date), -months)) : addMonths(last.date, -months);
  const starts: [string, MarketDate][] = [
    ["Year to date", toDate(yearOf(last.date) - 1, 12, 31)],
    ...Object.entries(MONTHS).map(([period, months]): [string, MarketDate] => [period, monthsBack(months)]),
    ["Since launch", first.date],
  ];
  return starts.map(([period, start]) => {
    const base = levels.findLast(({ date }) => date <= start);
    const of = (series: SeriesKey): DecimalText | null => (base ? changeBetween(base[series], last[series]) : null);
    return { period, from: base?.date ?? null, price: of("price"), total: of("total"), net: of("net") };
  });
}
