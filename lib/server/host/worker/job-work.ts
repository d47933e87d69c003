import { defined } from "@/lib/core/problems";
import { performBacktest } from "@/lib/server/calculation/backtests/backtest-job";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { closeAll } from "@/lib/server/calculation/closes/close-several";
import { performReplay } from "@/lib/server/calculation/intraday/replay-day";
import { closeFamily } from "@/lib/server/decisions/families/close-family";
import { prepareFamilyReview } from "@/lib/server/decisions/families/prepare-family-review";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { backtestRuleChange } from "@/lib/server/decisions/rule-changes/backtest-rule-change";
import { importUploads, previewUpload } from "@/lib/server/market/imports/import-jobs";
import { JOB_KINDS, type JobName, type JobWork, type ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { performVerification } from "@/lib/server/proof/verify/verify-job";
import type { Actor } from "@/lib/workflow/roles";

const WORK: { [Name in JobName]: JobWork<Name> } = {
  "review-file": previewUpload,
  import: importUploads,
  backtest: performBacktest,
  replay: performReplay,
  verify: performVerification,
  close: (actor, input, report) => closeIndex(actor, input, takeByDefault, report),
  "close-all": (actor, input, report) => closeAll(actor, input, takeByDefault, report),
  "close-family": closeFamily,
  "rule-backtest": backtestRuleChange,
  "prepare-family": prepareFamilyReview,
};

export function workOf(
  kind: string,
): (actor: Actor, input: never, report: ReportProgress, jobId: string) => Promise<unknown> {
  return defined(JOB_KINDS.has(kind) ? WORK[kind as JobName] : null, `the job ${kind}`);
}
