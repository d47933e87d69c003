import { formatLongDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { checkIndex } from "@/lib/engine/checks/check-index";
import type { RetentionResult } from "@/lib/engine/screens/screen-constituents";
import type { Command } from "../command";
import { loadIndex, resultHeading } from "../load-index";
import { parseDate, withDataOptions, type DataOptions } from "../options";
import { printResult, printWarnings } from "../output";
import { showChecks, summariseChecks } from "../show/checks";
import { showConstituents } from "../show/constituents";
import { table, text, titled } from "../show/table";

const CONSEQUENCES = {
  pass: "stays",
  fail: "MUST LEAVE",
  alert: "the committee decides",
  unknown: "unknown, so it stays",
};

function showRetention(members: RetentionResult[]): string {
  const findings = members.flatMap(({ symbol, screens }) =>
    screens.filter(({ outcome }) => outcome !== "pass").map((screen) => ({ symbol, ...screen })),
  );
  if (findings.length === 0) return "Every constituent passes the retention screens.";
  const drawn = table(findings, [
    text("Symbol", ({ symbol }) => symbol),
    text("Rule", ({ label }) => label),
    text("Found", ({ found }) => found),
    text("Result", ({ outcome }) => CONSEQUENCES[outcome]),
  ]);
  return titled("Retention screens", drawn);
}

async function check(name: string, options: DataOptions & { on: MarketDate }): Promise<void> {
  const { rulebook, basis, index } = await loadIndex(name, options.on, options);
  const result = checkIndex(basis, index);
  const leaving = result.members.filter(({ standing }) => standing === "must-leave").map(({ symbol }) => symbol);
  const mustLeave = leaving.length > 0 ? `, and ${leaving.join(", ")} must leave` : "";
  printWarnings(result.warnings);
  printResult(options, { ...resultHeading(rulebook, basis), ...result }, () => [
    `On ${formatLongDay(index.date)}, ${rulebook.symbol} ${summariseChecks(result.checks)}${mustLeave}.`,
    showChecks(`Constraint checks, ${basis.edition.id} edition`, result.checks),
    showRetention(result.members),
    showConstituents("Constituents", result.constituents),
  ]);
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("run an index's constraint checks and retention screens")
    .requiredOption("--on <date>", "the trading day whose closes are checked", parseDate);
  withDataOptions(command, "the constituents at that close; their number is the baseline count")
    .examples(
      "check HGX --on 2025-07-01 --data market --holdings hgx.csv",
      "check HGX --on 2025-07-01 --data market --holdings hgx.csv --assume options=yes",
    )
    .action(check);
}
