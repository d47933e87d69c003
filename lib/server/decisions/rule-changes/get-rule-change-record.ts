import { attempt } from "@/lib/core/problems";
import type { RuleEffect } from "@/lib/records/rule-change";
import { cached } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import { findJobs } from "@/lib/server/platform/jobs/job-rows";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { loadIndex, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { BacktestPanelView, RuleBacktestRun, RuleChangeRecord } from "@/lib/views/decisions/rule-changes";
import { UNDECIDED } from "@/lib/workflow/consultation";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { consultationRecordOf } from "../consultations/consultation-records";
import { pinnedBy } from "../kinds/rule-change";
import { votingHold } from "../proposals/ballot";
import { sidesOf } from "./assess-change";
import { usualPeriod } from "./backtest-rule-change";
import { comparisonHash, loadRuleChange, type LoadedRuleChange } from "./load-rule-change";
import { ruleEffect } from "./rule-effect";

async function storedBacktest({ id, content }: LoadedRuleChange): Promise<RuleBacktestRun | null> {
  const row = await database().ruleBacktest.findUnique({ where: { proposalId: id } });
  return row && row.rulesHash === comparisonHash(content) ? (JSON.parse(row.run) as RuleBacktestRun) : null;
}

async function backtestOf(index: LoadedIndex, motion: LoadedRuleChange): Promise<BacktestPanelView> {
  const run = await storedBacktest(motion);
  const jobs = await findJobs({ kind: "rule-backtest", states: ["queued", "running"], naming: motion.id });
  const { from, to } = usualPeriod(index);
  return { run, jobId: jobs.at(-1)?.id ?? null, from: run?.from ?? from, to };
}

/** A consultation can last for weeks, and voters should see what the rules would do by now. */
async function effectAtLatestClose(
  index: LoadedIndex,
  { id, state, content, contentHash }: LoadedRuleChange,
): Promise<RuleEffect | null> {
  if (!UNANNOUNCED.includes(state) || index.latest.date <= content.asOf) return null;
  return cached(`rule effect ${id}`, { ...versionsOf(index), contentHash }, async () => {
    const pinned = pinnedBy(index);
    const effect = attempt(() => ruleEffect(pinned.rulebook, sidesOf(pinned, content.request.terms), index.latest));
    return effect.ok ? effect.value : null;
  });
}

/** Null for any other kind of proposal, and for someone who may see only what was released. */
export async function getRuleChangeRecord(
  actor: Actor,
  { id, kind }: { id: string; kind: string },
): Promise<RuleChangeRecord | null> {
  authorise(actor, "read");
  if (kind !== "rule-change" || !can(actor, "read-pending")) return null;
  const motion = await loadRuleChange(id);
  const index = await loadIndex(motion.indexSymbol);
  return {
    hold: UNDECIDED.includes(motion.state) ? ((await votingHold(index, motion))?.message ?? null) : null,
    latest: await effectAtLatestClose(index, motion),
    backtest: await backtestOf(index, motion),
    consultation: await consultationRecordOf(id),
  };
}

/** After a save, so that voters find a backtest waiting. Rules that have one already are not run again. */
export async function queueMissingBacktest(actor: Actor, proposalId: string): Promise<void> {
  if (await storedBacktest(await loadRuleChange(proposalId))) return;
  await queueJob(actor, { kind: "rule-backtest", proposalId });
}
