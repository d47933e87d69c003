import { counted, formatLongDay, formatPercent, nameAndSymbol } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import {
  changeConstituents,
  findNewcomer,
  findRemoval,
  type ConstituentChange,
} from "@/lib/engine/changes/change-constituents";
import { departuresOf } from "@/lib/engine/changes/departures";
import { requireNotional } from "@/lib/engine/changes/read-holdings";
import { rankCandidates, type CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
import type { Command } from "../command";
import { loadIndex, resultHeading } from "../load-index";
import { parseDate, parseOneSymbol, withDataOptions, type DataOptions } from "../options";
import { printResult, printWarnings } from "../output";
import { showFunnel, showRanking } from "../show/candidate-ranking";
import { showChecks } from "../show/checks";
import { showConstituents } from "../show/constituents";
import { figure, titled } from "../show/table";

type ReplaceOptions = DataOptions & { on: MarketDate; remove?: string; add?: string };

function headline(
  index: string,
  { date, candidates, selected }: CandidateRanking,
  { removed, added }: ConstituentChange,
): string {
  const place = `${removed ? `replace ${nameAndSymbol(removed)} in` : "join"} ${index}, as of ${formatLongDay(date)}`;
  if (added && added.symbol === selected) return `${nameAndSymbol(added)} is selected to ${place}.`;
  if (added) return `What if ${nameAndSymbol(added)} were to ${place}? The ranking selects ${selected ?? "nobody"}.`;
  const why =
    candidates.length === 0
      ? "no security is eligible. See below what keeps them out, and supply or --assume what is unknown"
      : `of ${counted(candidates.length, "candidate")}, none passes every check. Rebalance first, or try one with --add for the committee to judge`;
  return `Nobody is selected to ${place}: ${why}.`;
}

function showComposition({ added, removed, constituents, rows }: ConstituentChange): string {
  const before = new Map(rows.map((row) => [row.id, row.before]));
  const title = `Constituents${added ? " after the change" : removed ? ` without ${removed.symbol}` : ""}`;
  return showConstituents(title, constituents, [
    figure("Before", ({ id }) => {
      const weight = before.get(id)?.weight;
      return weight ? formatPercent(weight) : "new";
    }),
  ]);
}

async function replace(name: string, options: ReplaceOptions): Promise<void> {
  const { rulebook, basis, held, index } = await loadIndex(name, options.on, options);
  requireNotional(held, index.date);
  const removed = options.remove ? findRemoval(basis, index, options.remove) : null;
  const walk = rankCandidates(basis, index, removed);
  const entering = options.add ?? walk.selected;
  const outcome = changeConstituents(basis, index, removed, entering ? findNewcomer(basis, index, entering) : null);
  const departures = removed || entering ? departuresOf(basis.edition, outcome, walk) : [];
  const { change, rows, ...after } = outcome;
  const { excluded, ...ranking } = walk;
  const result = { ...resultHeading(rulebook, basis), ...ranking, ...after, changes: rows, departures, excluded };

  printWarnings(outcome.warnings);
  printResult(options, result, () => [
    headline(rulebook.symbol, walk, outcome),
    departures.length > 0 && titled("This needs a written judgment:", ...departures.map((line) => `  ${line}`)),
    showRanking(walk),
    showFunnel(walk),
    showComposition(outcome),
    outcome.added && showChecks(`Checks for a newcomer, ${basis.edition.id} edition`, outcome.checks),
    showChecks("Constraint checks after the change", outcome.continuingAfter),
  ]);
}

export function addReplaceCommand(program: Command): void {
  const command = program
    .command("replace")
    .description("rank the candidates, and select the first that the index can take")
    .option("--remove <symbol>", "the constituent that leaves; without it, this is an addition", parseOneSymbol)
    .option("--add <symbol>", "what if this security entered, and not the ranking's choice", parseOneSymbol)
    .requiredOption("--on <date>", "the trading day to calculate as of", parseDate);
  withDataOptions(command, "the constituents at that day's close")
    .examples(
      "replace HGX --remove GMS --on 2025-09-04 --data market --holdings hgx.csv",
      "replace HGX --remove GMS --add BLD --on 2025-09-04 --data market --holdings hgx.csv",
      "replace HGX --on 2025-09-04 --data market --holdings hgx.csv --json",
    )
    .action(replace);
}
