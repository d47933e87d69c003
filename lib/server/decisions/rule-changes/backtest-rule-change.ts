import { z } from "zod";
import { formatDay } from "@/lib/core/format";
import { addMonths, later, type MarketDate } from "@/lib/core/market-date";
import { isRefusal, Refusal, type Outcome } from "@/lib/core/problems";
import { backtestSteps, type Backtest } from "@/lib/engine/backtest/run-backtest";
import type { Basis } from "@/lib/engine/basis";
import { withOnly } from "@/lib/engine/rulebook/editions";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { validate } from "@/lib/server/platform/validate";
import { indexOn, loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { eventSubject, findProposals } from "@/lib/server/record/proposals/proposal-records";
import {
  ruleBacktestSchema,
  type BacktestSide,
  type RuleBacktestInput,
  type RuleBacktestRun,
} from "@/lib/views/decisions/rule-changes";
import { UNDECIDED } from "@/lib/workflow/consultation";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { sidesOf } from "./assess-change";
import { comparisonHash, loadRuleChange } from "./load-rule-change";

const BASE_LEVEL = 1000;
const USUAL_MONTHS = 36;

interface Period {
  from: MarketDate;
  to: MarketDate;
}

export function usualPeriod({ market: { calendar }, record: { launchedOn, closedThrough } }: LoadedIndex): Period {
  return { from: later(launchedOn, calendar.onOrAfter(addMonths(closedThrough, -USUAL_MONTHS))), to: closedThrough };
}

function periodOf(index: LoadedIndex, chosen: z.output<typeof ruleBacktestSchema>): Period {
  const usual = usualPeriod(index);
  const { calendar } = index.market;
  const [from, to] = [calendar.onOrAfter(chosen.from ?? usual.from), calendar.onOrBefore(chosen.to ?? usual.to)];
  // A rehearsal must not see its own future.
  if (to > usual.to) {
    const message = `${index.record.symbol} is closed through ${formatDay(usual.to)}. End the backtest on that day or before.`;
    throw new Refusal("bad-input", message, { field: "to" });
  }
  if (from >= to) throw new Refusal("bad-input", `Start the backtest before ${formatDay(to)}.`, { field: "from" });
  index.market.requireCovered(from, "from");
  return { from, to };
}

/** If one side cannot be calculated, the other still has its result. */
async function runSide(
  index: LoadedIndex,
  { market, edition, assumptions }: Basis,
  period: Period,
  report: ReportProgress,
): Promise<Outcome<Backtest>> {
  try {
    // Rules that select nobody start from the constituents that the index really had.
    const positions = edition.selection ? undefined : (await indexOn(index, period.from)).positions;
    const request = { ...period, base: BASE_LEVEL, assumptions, positions };
    const steps = backtestSteps(market, withOnly(index.rules.rulebook, edition), request);
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return { ok: true, value: step.value };
      await report(step.value.fraction, formatDay(step.value.date));
    }
  } catch (error) {
    if (isRefusal(error)) return { ok: false, refusal: error.view };
    throw error;
  }
}

function summaryOf(outcome: Outcome<Backtest>): Outcome<BacktestSide> {
  if (!outcome.ok) return outcome;
  const {
    statistics: { total, price, turnover },
    constituents,
    warnings,
  } = outcome.value;
  const figures = { totalReturn: total.return, priceReturn: price.return, volatility: total.volatility };
  return {
    ok: true,
    value: { ...figures, drawdown: total.drawdown.depth, turnover, members: constituents.length, warnings },
  };
}

function levelsOf(present: Outcome<Backtest>, proposed: Outcome<Backtest>): RuleBacktestRun["levels"] {
  const [before, after] = [present.ok ? present.value.levels : [], proposed.ok ? proposed.value.levels : []];
  return (present.ok ? before : after).map(({ date }, day) => ({
    date,
    present: before[day]?.total ?? null,
    proposed: after[day]?.total ?? null,
  }));
}

/** A job: runs the present and the proposed rules over the same days, and keeps the result for the voters. */
export async function backtestRuleChange(
  actor: Actor,
  input: RuleBacktestInput,
  report?: ReportProgress,
): Promise<void> {
  const chosen = validate(ruleBacktestSchema, input);
  authorise(actor, "test-rules");
  const motion = await loadRuleChange(chosen.proposalId);
  const decided = new Refusal(
    "conflict",
    "The committee has decided this, so the backtest that it saw stays on record.",
  );
  if (!UNDECIDED.includes(motion.state)) throw decided;
  const index = await loadIndex(motion.indexSymbol);
  if (index.rules.hash !== motion.content.pins.rulebookHash)
    throw new Refusal(
      "out-of-date",
      "The rulebook has changed since this was written. An analyst must recalculate it first.",
    );
  const period = periodOf(index, chosen);
  const sides = sidesOf({ market: index.market, rulebook: index.rules.rulebook }, motion.content.request.terms);
  const half =
    (start: number, name: string): ReportProgress =>
    async (fraction, day) =>
      report?.(start + fraction / 2, `The ${name} rules, ${day}`);
  const present = await runSide(index, sides.present, period, half(0, "present"));
  const proposed = await runSide(index, sides.proposed, period, half(0.5, "proposed"));
  const pins = { ...period, dataVersion: index.dataVersion };
  const run: RuleBacktestRun = {
    ...pins,
    ranBy: actor.name,
    ranAt: new Date().toISOString(),
    present: summaryOf(present),
    proposed: summaryOf(proposed),
    levels: levelsOf(present, proposed),
  };
  const data = { rulesHash: comparisonHash(motion.content), run: JSON.stringify(run) };
  const proposalId = motion.id;
  await write(async (transaction) => {
    if ((await findProposals({ id: proposalId, state: UNDECIDED }, transaction)).length === 0) throw decided;
    await transaction.ruleBacktest.upsert({ where: { proposalId }, create: { proposalId, ...data }, update: data });
    await appendEvent(transaction, actor, { type: "proposal.backtested", ...eventSubject(motion), ...pins });
  });
}
