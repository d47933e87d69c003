import { formatDate, formatDay, formatPercent, signed } from "@/lib/core/format";
import { EVENT_NAMES } from "@/lib/engine/backtest/events";
import { runBacktest, type Backtest, type BacktestProgress } from "@/lib/engine/backtest/run-backtest";
import { positionsFromHoldings, requireNotional, resolveHoldings } from "@/lib/engine/changes/read-holdings";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Command } from "../command";
import { resultHeading } from "../load-index";
import { loadInputs, loadRulebook } from "../load-inputs";
import { withDataOptions } from "../options";
import { printResult, printWarnings, type Paragraph } from "../output";
import { requireInOrder, withPeriodOptions, type PeriodOptions } from "../period-options";
import { describeRun, levelsTable } from "../show/levels";
import { figure, table, text, titled } from "../show/table";

const SERIES = [
  ["Price", "price"],
  ["Total return", "total"],
  ["Net return", "net"],
] as const;

function showBacktest(index: string, { levels, events, statistics }: Backtest): Paragraph[] {
  const share = (value: string | null): string => (value === null ? "" : formatPercent(value));
  const figures = table(
    SERIES.map(([name, key]) => ({ name, ...statistics[key] })),
    [
      text("Series", ({ name }) => name),
      figure("Return", (row) => signed(share(row.return))),
      figure("A year", ({ yearlyReturn }) => signed(share(yearlyReturn))),
      figure("Volatility", ({ volatility }) => share(volatility)),
      figure("Largest fall", ({ drawdown }) => share(drawdown.depth)),
      text("From peak to trough", ({ drawdown }) => `${formatDate(drawdown.peak)} to ${formatDate(drawdown.trough)}`),
    ],
  );
  const log = table(events, [
    figure("Date", ({ date }) => formatDay(date)),
    text("Kind", ({ kind }) => EVENT_NAMES[kind]),
    figure("Turnover", ({ turnover }) => share(turnover)),
    text("Event", ({ description }) => description),
  ]);
  return [
    levelsTable(levels),
    events.length > 0 && titled("Events", log),
    figures,
    `In this backtest, ${index} ${describeRun(levels)}. One-way turnover is ${share(statistics.turnover)} in all.`,
  ];
}

function showProgress({ date, fraction }: BacktestProgress): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${fraction < 1 ? `Closing ${formatDate(date)}` : ""}`);
}

async function backtest(name: string, options: PeriodOptions, command: Command): Promise<void> {
  const { from, to, base, edition: editionId } = options;
  requireInOrder(options, command);
  const rulebook = loadRulebook(name);
  const edition = editionOn(rulebook, from, editionId);
  if (!edition.selection && !options.holdings)
    command.error(`error: ${rulebook.symbol} never selects its own constituents, so it needs --holdings`);
  const { market, assumptions, holdings } = await loadInputs(options);
  market.requireCovered(from);
  const basis = { market, edition, assumptions };
  const given = holdings.length > 0 ? resolveHoldings(market, holdings, from) : undefined;
  printWarnings(given?.warnings ?? []);
  if (given && edition.replacement) requireNotional(given.held, from);
  const positions = given && positionsFromHoldings(basis, given.held, from);
  const result = runBacktest(market, rulebook, { from, to, base, editionId, assumptions, positions }, showProgress);
  printWarnings(result.warnings);
  printResult(options, { ...resultHeading(rulebook, basis), ...result }, () => showBacktest(rulebook.symbol, result));
}

export function addBacktestCommand(program: Command): void {
  const command = program
    .command("backtest")
    .description("run a rulebook over past data, with its scheduled changes, replacements and share changes");
  withDataOptions(
    withPeriodOptions(command),
    "the constituents at the close of the first day; else the rulebook selects them",
    { needsHoldings: false },
  )
    .examples(
      "backtest OFIN --from 2024-06-12 --to 2025-09-30 --data market",
      "backtest HGX --from 2025-01-02 --to 2025-09-30 --edition 2018 --data market --holdings hgx.csv",
    )
    .action(backtest);
}
