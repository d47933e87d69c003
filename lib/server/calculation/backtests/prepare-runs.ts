import { counted, formatDate } from "@/lib/core/format";
import { isRefusal, Refusal } from "@/lib/core/problems";
import type { HoldingRow } from "@/lib/core/records";
import type { BacktestRequest } from "@/lib/engine/backtest/run-backtest";
import type { Basis } from "@/lib/engine/basis";
import { positionsFromHoldings, requireNotional, resolveHoldings } from "@/lib/engine/changes/read-holdings";
import type { Position } from "@/lib/engine/composition/positions";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { readSymbolList } from "@/lib/imports/read-symbol-list";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadHoldingsFile } from "@/lib/server/market/versions/load-holdings";
import { loadMarket, type VersionedMarket } from "@/lib/server/market/versions/load-market";
import { indexOn, loadIndex } from "@/lib/server/record/indices/load-index";
import type { BacktestTerms, RunResult, RunTerms } from "@/lib/views/calculation/backtests";

export interface PreparedRun extends Pick<RunResult, "label" | "rulebookHash" | "startedWith" | "warnings"> {
  rulebook: Rulebook;
  request: BacktestRequest;
}

interface Start {
  positions?: Position[];
  startedWith: string;
  warnings: string[];
}

async function holdingsOf({ members, holdingsFileId, symbols }: RunTerms): Promise<[HoldingRow[], string]> {
  if (members === "symbols") {
    if (!symbols.trim())
      throw new Refusal("bad-input", "Type the constituents' symbols, or choose other starting constituents.");
    const rows = readSymbolList(symbols);
    return [rows, `a list of ${counted(rows.length, "symbol")}`];
  }
  const { rows, name } = await loadHoldingsFile(holdingsFileId ?? -1);
  return [rows, name];
}

async function startOf(basis: Basis, symbol: string, run: RunTerms, from: string): Promise<Start> {
  if (run.members === "rules") {
    if (basis.edition.selection) return { startedWith: "those that its rules select", warnings: [] };
    throw new Refusal("bad-input", `${symbol} never selects its own constituents. Give those of ${formatDate(from)}.`);
  }
  if (run.members === "index") {
    const { positions } = await indexOn(await loadIndex(symbol), from);
    const own = positions.map(({ security, indexShares }) => ({
      security: basis.market.byId(security.id),
      indexShares,
    }));
    return { positions: own, startedWith: `those that ${symbol} had`, warnings: [] };
  }
  const [rows, startedWith] = await holdingsOf(run);
  const { held, warnings } = resolveHoldings(basis.market, rows, from);
  if (basis.edition.replacement) requireNotional(held, from);
  return { positions: positionsFromHoldings(basis, held, from), startedWith, warnings };
}

function distinguish([first, second]: PreparedRun[]): void {
  if (!first || !second || first.label !== second.label) return;
  if (first.startedWith === second.startedWith) {
    first.label += " (first)";
    second.label += " (second)";
  } else for (const run of [first, second]) run.label += `, from ${run.startedWith}`;
}

/** All that can be checked at once, so that most mistakes are refused at the form and not by the job. */
export async function prepareRuns(terms: BacktestTerms): Promise<VersionedMarket & { runs: PreparedRun[] }> {
  const { from, to, base } = terms;
  const { market, dataVersion } = await loadMarket();
  market.requireCovered(from, "from");
  if (to <= from)
    throw new Refusal("bad-input", "The last day must be after the first. Choose a later one.", { field: "to" });
  market.requireCovered(market.calendar.onOrBefore(to), "to");
  const assumptions = readAssumptions(terms.assumptions);
  const runs: PreparedRun[] = [];
  for (const [position, run] of terms.runs.entries()) {
    const { rulebook, hash } = await findRulebook(run.indexSymbol);
    const editionId = run.edition ?? undefined;
    const basis = { market, assumptions, edition: editionOn(rulebook, from, editionId) };
    const { positions, ...start } = await startOf(basis, rulebook.symbol, run, from).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      const field = error.view.field === "date" ? "from" : `members-${position}`;
      throw new Refusal(error.view.code, error.message, { problems: error.view.problems, field });
    });
    const label = editionId ? `${rulebook.symbol}, ${editionId} edition` : rulebook.symbol;
    runs.push({
      label,
      rulebook,
      rulebookHash: hash,
      ...start,
      request: { from, to, base, editionId, assumptions, positions },
    });
  }
  distinguish(runs);
  return { market, dataVersion, runs };
}
