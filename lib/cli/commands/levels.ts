import type { Command } from "commander";
import { Decimal, settled } from "@/lib/core/decimal";
import { formatDate, formatDay } from "@/lib/core/format-date";
import { formatNumber, formatPercent, signed } from "@/lib/core/format-number";
import { listed } from "@/lib/core/format-text";
import { defined } from "@/lib/core/invariant";
import type { MarketDate } from "@/lib/core/market-date";
import { holdComposition, type LevelHistory } from "@/lib/engine/levels/hold-composition";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { loadIndex, resultHeading } from "../load-index";
import { examples, parseDate, parseLevel, withDataOptions, type DataOptions } from "../options";
import { printResult, printWarnings, type Paragraph } from "../output";
import { figure, table, text, titled } from "../show/table";

type LevelsOptions = DataOptions & { from: MarketDate; to: MarketDate; base: string };

function showLevels(index: string, { closes, ledger }: LevelHistory): Paragraph[] {
  const [first, last] = [defined(closes[0], "a first close"), defined(closes.at(-1), "a last close")];
  const move = signed(formatPercent(last.price.div(first.price).minus(1)));
  const adjustments = table(ledger, [
    figure("Before the open on", ({ date }) => formatDay(date)),
    text("Action", ({ description }) => description),
    figure("Divisor before", ({ divisorBefore }) => formatNumber(divisorBefore, 6)),
    figure("Divisor after", ({ divisorAfter }) => formatNumber(divisorAfter, 6)),
  ]);
  return [
    `With these holdings, ${index} goes from ${formatNumber(first.price, 2)} on ${formatDate(first.date)} to ${formatNumber(last.price, 2)} on ${formatDate(last.date)} (${move}).`,
    table(closes, [
      figure("Date", ({ date }) => formatDay(date)),
      figure("Price", ({ price }) => formatNumber(price, 2)),
      figure("Total return", ({ total }) => formatNumber(total, 2)),
      figure("Net return", ({ net }) => formatNumber(net, 2)),
      figure("Divisor", ({ divisor }) => formatNumber(divisor, 6)),
      text("Carried prices", ({ stale }) => listed(stale, "and", 4)),
    ]),
    ledger.length > 0 && titled("Adjustments", adjustments),
  ];
}

async function levels(name: string, options: LevelsOptions, command: Command): Promise<void> {
  const { from, to, base } = options;
  if (to < from) command.error(`error: --to ${to} is before --from ${from}`);
  const { rulebook, basis, index } = await loadIndex(name, from, options);
  const history = holdComposition(
    (date) => ({ ...basis, edition: editionOn(rulebook, date, options.edition) }),
    index.positions,
    { from, to, base: new Decimal(base) },
  );
  const rows = history.closes.map(({ date, price, total, net, divisor, stale }) => ({
    date,
    price: settled(price).toString(),
    total: settled(total).toString(),
    net: settled(net).toString(),
    divisor: settled(divisor).toString(),
    stale,
  }));
  const { ledger: adjustments, warnings } = history;
  printWarnings(warnings);
  printResult(options, { ...resultHeading(rulebook, basis), levels: rows, adjustments, warnings }, () =>
    showLevels(rulebook.symbol, history),
  );
}

export function addLevelsCommand(program: Command): void {
  const command = program
    .command("levels")
    .description("give the daily levels of a composition, through its corporate actions")
    .requiredOption("--from <date>", "the first trading day, which closes at the base", parseDate)
    .requiredOption("--to <date>", "the last day", parseDate)
    .option("--base <level>", "the level on the first day", parseLevel, "1000");
  withDataOptions(command, "the members at the close of the first day")
    .addHelpText(
      "after",
      examples(
        "levels HGX --from 2025-01-02 --to 2025-06-30 --data market --holdings hgx.csv",
        "levels HGX --from 2025-01-02 --to 2025-06-30 --base 250 --data prices.csv --data actions.csv --holdings hgx.csv",
      ),
    )
    .action(levels);
}
