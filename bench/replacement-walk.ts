import { availableParallelism, cpus } from "node:os";
import { printRefusal } from "@/lib/cli/output";
import { readMarketFiles } from "@/lib/cli/load-inputs";
import { formatNumber } from "@/lib/core/format-number";
import { defined } from "@/lib/core/invariant";
import { isRefusal, Refusal } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { changeMembers } from "@/lib/engine/changes/change-members";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { Market } from "@/lib/engine/market/market";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { findEligible } from "@/lib/engine/selection/eligibility";
import { rankingDate } from "@/lib/engine/selection/measures";
import { walkCandidates } from "@/lib/engine/selection/walk";
import { weightMembers } from "@/lib/engine/weighting/weight-members";
import { shippedRulebook } from "@/lib/server/rulebooks/rulebook-files";

const TARGET_MS = 100;
const RUNS = 51;
const MEMBERS = 19;

async function loadBasis(folder: string): Promise<Basis> {
  const { tables, problems } = await readMarketFiles([folder]);
  if (problems.length > 0) throw new Refusal("bad-file", "The market data has problems.", { problems });
  const market = new Market(tables);
  if (!market.lastDate) throw new Refusal("missing-data", `${folder} has no prices. Name a folder of market data.`);
  return { market, edition: editionOn(shippedRulebook("HGX").rulebook, market.lastDate), assumptions: {} };
}

/** The first eligible securities in A-Z, at the rulebook's weights, so that any market gives an index. */
function inventIndex(basis: Basis): IndexOnDate {
  const date = defined(basis.market.lastDate, "the last day");
  const { eligible } = findEligible(basis, { date, rankedOn: rankingDate(basis, date), taken: [] });
  const dates = { pricesOn: date, sharesOn: date };
  const { positions } = weightMembers(eligible.slice(0, MEMBERS), basis.edition.weighting.stages, dates);
  return { date, positions, baselineCount: positions.length };
}

/** Screens every security, ranks and tests every candidate, and works out the index after the change. */
function timeWalk(basis: Basis, index: IndexOnDate): { milliseconds: number; screened: number; candidates: number } {
  const start = performance.now();
  const removed = defined(index.positions.at(-1), "a member").security;
  const { selected, outsiderCount, candidates } = walkCandidates(basis, index, removed);
  changeMembers(basis, index, removed, selected ? basis.market.require(selected, index.date) : null);
  return { milliseconds: performance.now() - start, screened: outsiderCount, candidates: candidates.length };
}

async function measure(folder: string): Promise<boolean> {
  const start = performance.now();
  const basis = await loadBasis(folder);
  const seconds = (performance.now() - start) / 1000;
  const index = inventIndex(basis);
  const runs = Array.from({ length: RUNS }, () => timeWalk(basis, index));
  const first = defined(runs[0], "a run");
  const times = runs.map(({ milliseconds }) => milliseconds).sort((left, right) => left - right);
  const median = defined(times[(RUNS - 1) / 2], "a median");
  const { securities, dates } = basis.market;
  const lines = [
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`,
    `Loaded ${formatNumber(securities.length)} securities over ${dates.length} days in ${seconds.toFixed(1)} s`,
    `Replacement walk on ${index.date}: ${formatNumber(first.screened)} screened, ${first.candidates} candidates, ${index.positions.length} members`,
    `  first ${first.milliseconds.toFixed(1)} ms, median of ${RUNS} ${median.toFixed(1)} ms, slowest ${Math.max(...times).toFixed(1)} ms`,
    `The median is ${median < TARGET_MS ? "" : "NOT "}under the target of ${TARGET_MS} ms.`,
  ];
  console.log(lines.join("\n"));
  return median < TARGET_MS;
}

/** Gives the exit status. */
export async function benchmark(folder: string): Promise<number> {
  try {
    return (await measure(folder)) ? 0 : 1;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    printRefusal(error.view);
    return 1;
  }
}
