import { capitalise, counted, formatDay, formatMonth } from "@/lib/core/format";
import { scheduleYear, type ScheduledReview } from "@/lib/engine/calendar/schedule";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { REVIEW_DATE_NAMES } from "@/lib/engine/rulebook/schedule-schema";
import type { Command } from "../command";
import { loadRulebook } from "../load-inputs";
import { parseYear, withIndexOptions, type IndexOptions } from "../options";
import { printResult } from "../output";
import { figure, table, text } from "../show/table";

function schedule(name: string, options: IndexOptions & { year: number }): void {
  const { year, edition } = options;
  const rulebook = loadRulebook(name);
  const reviews = scheduleYear(new TradingCalendar(), rulebook, year, edition);
  printResult(options, { index: rulebook.symbol, year, reviews }, () => [
    reviews.length === 0
      ? `${rulebook.symbol} has no scheduled change in ${year}.`
      : `${rulebook.symbol} has ${counted(reviews.length, "scheduled change")} in ${year}, each in effect before the open on its effective date.`,
    reviews.length > 0 &&
      table(reviews, [
        text("Month", ({ month }) => formatMonth(month)),
        ...REVIEW_DATE_NAMES.map((date) =>
          figure<ScheduledReview>(capitalise(date), (review) => formatDay(review[date])),
        ),
        text("Edition", (review) => review.edition),
      ]),
  ]);
}

export function addScheduleCommand(program: Command): void {
  const command = program
    .command("schedule")
    .description("show the dates of a year's reconstitutions or rebalances")
    .requiredOption("--year <year>", "the year, 1998 or later", parseYear);
  withIndexOptions(command)
    .examples("schedule HGX --year 2026", "schedule HGX --year 2026 --edition 2018 --json")
    .action(schedule);
}
