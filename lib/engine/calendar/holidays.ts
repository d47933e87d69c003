import { addDays, nthWeekday, toDate, toMonth, weekdayOf, type MarketDate } from "@/lib/core/market-date";

const ONE_OFF_CLOSURES: [MarketDate, string][] = [
  ["2001-09-11", "the attacks of 11 September"],
  ["2001-09-12", "the attacks of 11 September"],
  ["2001-09-13", "the attacks of 11 September"],
  ["2001-09-14", "the attacks of 11 September"],
  ["2004-06-11", "mourning for President Reagan"],
  ["2007-01-02", "mourning for President Ford"],
  ["2012-10-29", "Hurricane Sandy"],
  ["2012-10-30", "Hurricane Sandy"],
  ["2018-12-05", "mourning for President Bush"],
  ["2025-01-09", "mourning for President Carter"],
];

const FIRST_JUNETEENTH_YEAR = 2022;

/** Easter Sunday by the anonymous Gregorian computus. */
function easter(year: number): MarketDate {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const lunarShift = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const toFullMoon = (19 * golden + century - Math.floor(century / 4) - lunarShift + 15) % 30;
  const toSunday = (32 + 2 * (century % 4) + 2 * Math.floor((year % 100) / 4) - toFullMoon - (year % 4)) % 7;
  const weeksBack = Math.floor((golden + 11 * toFullMoon + 22 * toSunday) / 451);
  return addDays(toDate(year, 3, 22), toFullMoon + toSunday - 7 * weeksBack);
}

function observed(date: MarketDate): MarketDate {
  const weekday = weekdayOf(date);
  return weekday === "saturday" ? addDays(date, -1) : weekday === "sunday" ? addDays(date, 1) : date;
}

/** The days of a year on which US equity markets close, each with its reason. */
export function closuresOf(year: number): Map<MarketDate, string> {
  const closures: [MarketDate, string][] = [
    [observed(toDate(year, 1, 1)), "New Year's Day"],
    [nthWeekday(toMonth(year, 1), "monday", 3), "Martin Luther King Jr. Day"],
    [nthWeekday(toMonth(year, 2), "monday", 3), "Washington's Birthday"],
    [addDays(easter(year), -2), "Good Friday"],
    [nthWeekday(toMonth(year, 5), "monday", -1), "Memorial Day"],
    [observed(toDate(year, 7, 4)), "Independence Day"],
    [nthWeekday(toMonth(year, 9), "monday", 1), "Labor Day"],
    [nthWeekday(toMonth(year, 11), "thursday", 4), "Thanksgiving"],
    [observed(toDate(year, 12, 25)), "Christmas"],
    ...ONE_OFF_CLOSURES,
  ];
  if (year >= FIRST_JUNETEENTH_YEAR) closures.push([observed(toDate(year, 6, 19)), "Juneteenth"]);
  // This also drops a Saturday New Year's Day, which is not made up on 31 December.
  return new Map(closures.filter(([date]) => date.startsWith(String(year))));
}

/** Wednesday 3 July was a full day before this year, and the Friday after the holiday closed early instead. */
const FIRST_SHORT_WEDNESDAY_YEAR = 2013;
const ONE_OFF_EARLY_CLOSES: [MarketDate, string][] = [["2003-12-26", "the day after Christmas"]];

/** The days of a year on which US equity markets close at 13:00 if they open at all, each with its reason. */
export function earlyClosesOf(year: number): Map<MarketDate, string> {
  const eve = toDate(year, 7, 3);
  const movesToFriday = year < FIRST_SHORT_WEDNESDAY_YEAR && weekdayOf(eve) === "wednesday";
  return new Map([
    movesToFriday ? [addDays(eve, 2), "the day after Independence Day"] : [eve, "the day before Independence Day"],
    [addDays(nthWeekday(toMonth(year, 11), "thursday", 4), 1), "the day after Thanksgiving"],
    [toDate(year, 12, 24), "Christmas Eve"],
    ...ONE_OFF_EARLY_CLOSES.filter(([date]) => date.startsWith(String(year))),
  ]);
}
