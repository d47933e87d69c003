import { formatDate, formatMonth } from "@/lib/core/format";
import { firstDayOf, lastDayOf, shiftMonth, toMonth, type MarketDate, type Month } from "@/lib/core/market-date";
import { dateByRule, scheduleReview } from "../calendar/schedule";
import { TradingCalendar } from "../calendar/trading-calendar";
import { REVIEW_DATE_NAMES } from "../rulebook/schedule-schema";
import type { Edition } from "../rulebook/schema";
import type { Contradiction } from "./contradictions";

/** Date rules cannot be compared as written, so they are tried on years whose months start on different weekdays. */
const TRIAL_YEARS = [2025, 2026, 2027];
const MONTHS_BEFORE = 12;
const MONTHS_AFTER = 2;
const calendar = new TradingCalendar();

function inReview(edition: Edition, month: Month): Contradiction[] {
  const dates = scheduleReview(calendar, edition, month);
  const review = `In the scheduled change of ${formatMonth(month)}`;
  const [first, last] = [firstDayOf(shiftMonth(month, -MONTHS_BEFORE)), lastDayOf(shiftMonth(month, MONTHS_AFTER))];
  const far = REVIEW_DATE_NAMES.find((name) => dates[name] < first || dates[name] > last);
  if (far) {
    const message = `${review} the ${far} date is ${formatDate(dates[far])}. Expected one from ${MONTHS_BEFORE} months before that month to ${MONTHS_AFTER} after it`;
    return [{ path: ["schedule", far], message }];
  }
  const { sharesOn } = edition.weighting;
  const shares = sharesOn ? dateByRule(calendar, edition, month, sharesOn) : dates.weighting;
  const named = (name: string, date: MarketDate): string => `the ${name} date, ${formatDate(date)}`;
  const { reference, weighting, announcement, effective } = dates;
  const rules: [broken: boolean, path: string[], message: () => string][] = [
    [
      reference > weighting,
      ["schedule", "reference"],
      () => `${named("reference", reference)}, is after ${named("weighting", weighting)}`,
    ],
    [
      weighting > announcement,
      ["schedule", "announcement"],
      () => `${named("announcement", announcement)}, is before ${named("weighting", weighting)}`,
    ],
    [
      announcement >= effective,
      ["schedule", "effective"],
      () => `${named("effective", effective)}, is not after ${named("announcement", announcement)}`,
    ],
    [
      shares > weighting,
      ["weighting", "sharesOn"],
      () => `${named("share count", shares)}, is after ${named("weighting", weighting)}`,
    ],
  ];
  return rules.filter(([broken]) => broken).map(([, path, message]) => ({ path, message: `${review} ${message()}` }));
}

/** The first scheduled change whose dates are out of order, or far from its month. */
export function dateContradictions(edition: Edition): Contradiction[] {
  const months = edition.schedule?.months ?? [];
  const twice = months.find((month, position) => months.indexOf(month) < position);
  if (twice) return [{ path: ["schedule", "months"], message: `Month ${twice} is named twice. Expected each once` }];
  for (const month of TRIAL_YEARS.flatMap((year) => months.map((number) => toMonth(year, number)))) {
    const found = inReview(edition, month);
    if (found.length > 0) return found;
  }
  return [];
}
