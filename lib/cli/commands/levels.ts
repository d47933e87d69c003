import { Decimal } from "@/lib/core/decimal";
import { formatDay, formatNumber } from "@/lib/core/format";
import { holdComposition } from "@/lib/engine/levels/hold-composition";
import type { LevelRow } from "@/lib/engine/levels/level-rows";
import type { LedgerLine } from "@/lib/engine/levels/open-book";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Command } from "../command";
import { loadIndex, resultHeading } from "../load-index";
import { withDataOptions } from "../options";
import { printResult, printWarnings, type Paragraph } from "../output";
import { requireInOrder, withPeriodOptions, type PeriodOptions } from "../period-options";
import { describeRun, levelsTable } from "../show/levels";
import { figure, table, text, titled } from "../show/table";

function showLevels(index: string, rows: LevelRow[], ledger: LedgerLine[]): Paragraph[] {
  const adjustments = table(ledger, [
    figure("Before the open on", ({ date }) => formatDay(date)),
    text("Action", ({ description }) => description),
    figure("Divisor before", ({ divisorBefore }) => formatNumber(divisorBefore, 6)),
    figure("Divisor after", ({ divisorAfter }) => formatNumber(divisorAfter, 6)),
  ]);
  return [
    `With these holdings, ${index} ${describeRun(rows)}.`,
    levelsTable(rows),
    ledger.length > 0 && titled("Adjustments", adjustments),
  ];
}

async function levels(name: string, options: PeriodOptions, command: Command): Promise<void> {
  const { from, to, base } = options;
  requireInOrder(options, command);
  const { rulebook, basis, index } = await loadIndex(name, from, options);
  const history = holdComposition(
    (date) => ({ ...basis, edition: editionOn(rulebook, date, options.edition) }),
    index.positions,
    { from, to, base: new Decimal(base) },
  );
  const { levels: rows, ledger: adjustments, warnings } = history;
  printWarnings(warnings);
  printResult(options, { ...resultHeading(rulebook, basis), levels: rows, adjustments, warnings }, () =>
    showLevels(rulebook.symbol, rows, adjustments),
  );
}

export function addLevelsCommand(program: Command): void {
  const command = program
    .command("levels")
    .description("give the daily levels of a composition, through its corporate actions");
  withDataOptions(withPeriodOptions(command), "the constituents at the close of the first day")
    .examples(
      "levels HGX --from 2025-01-02 --to 2025-06-30 --data market --holdings hgx.csv",
      "levels HGX --from 2025-01-02 --to 2025-06-30 --base 250 --data prices.csv --data actions.csv --holdings hgx.csv",
    )
    .action(levels);
}
