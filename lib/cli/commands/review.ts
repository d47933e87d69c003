import { Option } from "commander";
import {
  counted,
  formatDate,
  formatDay,
  formatLongDay,
  formatMoney,
  formatMonth,
  formatPercent,
} from "@/lib/core/format";
import { firstDayOf, type MarketDate, type Month } from "@/lib/core/market-date";
import type { HoldingRow } from "@/lib/core/records";
import { editionAsOf } from "@/lib/engine/calendar/schedule";
import { TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { givenPositions, resolveHoldings } from "@/lib/engine/changes/read-holdings";
import { previewDates, scheduledDates } from "@/lib/engine/changes/rebalance";
import { review as calculateReview, valueOn, type Review } from "@/lib/engine/changes/review";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { dailyChanges } from "@/lib/engine/selection/daily-changes";
import type { Command } from "../command";
import { resultHeading } from "../load-index";
import { loadInputs, loadRulebook } from "../load-inputs";
import { parseDate, parseMonth, withDataOptions, type DataOptions } from "../options";
import { printResult, printWarnings, type Paragraph } from "../output";
import { showStage } from "../show/capping";
import { showChecks } from "../show/checks";
import { showConstituents } from "../show/constituents";
import { showDailyChanges, showSelection } from "../show/selection";
import { figure } from "../show/table";

type ReviewOptions = DataOptions & { month?: Month; on?: MarketDate };

/** The holdings that are listed on the date. One that was never priced stays, to be refused for that. */
function listedConstituents(market: Market, holdings: HoldingRow[], date: MarketDate): Security[] {
  const symbols = holdings.map(({ symbol }) => ({ symbol, indexShares: null, weight: null }));
  const { held, warnings } = resolveHoldings(market, symbols, date);
  const early = held.filter(({ security }) => (security.firstPriceDate ?? date) > date);
  printWarnings([
    ...warnings,
    ...early.map(({ symbol }) => `${symbol} has no price by ${formatDate(date)}, so it is left out.`),
  ]);
  return held.filter((holding) => !early.includes(holding)).map(({ security }) => security);
}

function showReview(subject: string, { dates, stages, constituents, checks, selection }: Review): Paragraph[] {
  const counts = dates.shares === dates.weighting ? "" : ` Share counts of ${formatDay(dates.shares)}.`;
  return [
    `${subject} ${selection ? "selects" : "reweights"} ${counted(constituents.length, "constituent")}, effective before the open on ${formatLongDay(dates.effective)}.`,
    `Reference ${formatDay(dates.reference)}, weighting ${formatDay(dates.weighting)}, announcement ${formatDay(dates.announcement)}.${counts}`,
    ...(selection ? showSelection(selection) : []),
    ...stages.map(showStage),
    showConstituents("Target weights, and index shares as of the weighting date", constituents, [
      figure("Market cap", ({ marketCap }) => formatMoney(marketCap)),
      figure("Initial", ({ initialWeight }) => formatPercent(initialWeight)),
      ...stages
        .slice(0, -1)
        .map(({ weights }, stage) => figure(`Stage ${stage + 1}`, (_, member) => formatPercent(weights[member] ?? 0))),
    ]),
    checks.length > 0 && showChecks("Constraint checks at the target weights", checks),
  ];
}

async function review(name: string, options: ReviewOptions, command: Command): Promise<void> {
  const { month, on } = options;
  const day = month
    ? firstDayOf(month)
    : (on ?? command.error("error: give --month <month>, or --on <date> for a preview"));
  const rulebook = loadRulebook(name);
  const edition = month
    ? editionOn(rulebook, day, options.edition)
    : editionAsOf(new TradingCalendar(), rulebook, day, options.edition);
  const { selection } = edition;
  if (!selection && !options.holdings)
    command.error(`error: ${rulebook.symbol} never selects its own constituents, so give --holdings <file>`);
  const { market, assumptions, holdings } = await loadInputs(options);
  const basis = { market, edition, assumptions };
  const scheduled = month ? scheduledDates(basis, month) : null;
  market.requireCovered(scheduled?.weighting ?? day);
  const dates = scheduled ?? previewDates(basis, day);
  const members =
    holdings.length > 0 ? listedConstituents(market, holdings, selection ? dates.reference : dates.weighting) : [];
  const positions =
    holdings.length > 0 ? givenPositions(resolveHoldings(market, holdings, dates.weighting).held) : null;
  const indexValue = positions && valueOn(positions, dates.weighting, dates.weighting);
  const { change, ...result } = calculateReview(basis, { members, dates, baselineCount: holdings.length, indexValue });
  const daily =
    selection && !edition.schedule && positions ? dailyChanges(basis, selection, positions, day).rows : undefined;
  const subject = month
    ? `The ${formatMonth(month)} ${selection ? "reconstitution" : "rebalance"}`
    : `A preview as of ${formatDate(day)}`;
  printWarnings(result.warnings);
  printResult(
    options,
    { ...resultHeading(rulebook, basis), month: month ?? null, ...result, dailyChanges: daily },
    () => [
      ...showReview(`${subject} of ${rulebook.symbol} (${edition.id} edition)`, { change, ...result }),
      daily ? showDailyChanges(daily) : null,
    ],
  );
}

export function addReviewCommand(program: Command): void {
  const command = program
    .command("review")
    .description("work out a reconstitution or rebalance: constituents, weights and index shares")
    .addOption(new Option("--month <month>", "its scheduled month, as YYYY-MM").argParser(parseMonth).conflicts("on"))
    .option("--on <date>", "instead, a preview as of any trading day", parseDate);
  withDataOptions(command, "the current constituents, for buffers or to be reweighted; a list of symbols is enough", {
    needsHoldings: false,
  })
    .examples(
      "review DYI --month 2025-08 --data market",
      "review OFIN --on 2025-06-30 --data market",
      "review HGX --month 2025-06 --data market --holdings hgx.csv",
      "review HGX --on 2025-08-15 --data market --holdings hgx.csv --edition 2018",
    )
    .action(review);
}
