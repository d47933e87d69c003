import { formatDate } from "@/lib/core/format";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { backtestSteps, type Backtest } from "@/lib/engine/backtest/run-backtest";
import type { Market } from "@/lib/engine/market/market";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import type { JobWork, ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import type { BacktestResult } from "@/lib/views/calculation/backtests";
import { CANCELLED } from "@/lib/views/platform/jobs";
import { prepareRuns, type PreparedRun } from "./prepare-runs";

/** It reports after each day, which is when it gives way to the worker's other work and can be cancelled. */
async function runOne(
  market: Market,
  { label, rulebook, request }: PreparedRun,
  report: ReportProgress,
): Promise<Backtest> {
  await report(0, `Finding the starting constituents of ${label}`);
  const steps = backtestSteps(market, rulebook, request);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await report(step.value.fraction, `Closing ${label} on ${formatDate(step.value.date)}`);
  }
}

export const performBacktest: JobWork<"backtest"> = async (_actor, terms, report, id) => {
  await report(0, "Loading the market data");
  const { market, dataVersion, runs } = await prepareRuns(terms);
  const result: BacktestResult = { dataVersion, runs: [] };
  for (const [position, run] of runs.entries()) {
    const { label, rulebook, rulebookHash, startedWith } = run;
    const reportPart: ReportProgress = (fraction, activity) => report((position + fraction) / runs.length, activity);
    const backtest = await runOne(market, run, reportPart).catch((error: unknown) => {
      if (!isRefusal(error) || runs.length === 1 || error.message === CANCELLED) throw error;
      throw new Refusal(error.view.code, `${label}: ${error.message}`);
    });
    const warnings = [...run.warnings, ...backtest.warnings];
    result.runs.push({
      ...backtest,
      warnings,
      label,
      indexSymbol: rulebook.symbol,
      name: rulebook.name,
      rulebookHash,
      startedWith,
    });
  }
  const figures = JSON.stringify(result.runs.map(({ statistics }) => statistics.price.return));
  await writeKeepingCache((transaction) =>
    transaction.backtest.updateMany({ where: { id }, data: { figures, result: JSON.stringify(result) } }),
  );
};
