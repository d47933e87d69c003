import type { z } from "zod";
import { BACKTEST_JOB } from "../backtests/backtest-job";
import { closeFamily } from "../families/close-family";
import { familyCloseSchema, familyReviewSchema } from "../families/family-requests";
import { prepareFamilyReview } from "../families/prepare-family-review";
import { closeIndex } from "../indices/close-index";
import { closeAllSchema, closeRequestSchema } from "../indices/close-request";
import { REPLAY_JOB } from "../intraday/replay-job";
import { IMPORT_JOBS } from "../market/import-jobs";
import { VERIFY_JOB } from "../proof/verify-job";
import { jobKind, type JobKind } from "./job-kind";
import { defined } from "@/lib/core/invariant";
import { closeAll } from "../closes/close-several";
import { backtestRuleChange, ruleBacktestSchema } from "../rule-changes/backtest-rule-change";

const JOBS = {
  ...IMPORT_JOBS,
  backtest: BACKTEST_JOB,
  replay: REPLAY_JOB,
  verify: VERIFY_JOB,
  close: jobKind({ permission: "close", schema: closeRequestSchema, perform: closeIndex }),
  "close-all": jobKind({ permission: "close", schema: closeAllSchema, perform: closeAll }),
  "close-family": jobKind({ permission: "close", schema: familyCloseSchema, perform: closeFamily }),
  "rule-backtest": jobKind({ permission: "test-rules", schema: ruleBacktestSchema, perform: backtestRuleChange }),
  "prepare-family": jobKind({ permission: "propose", schema: familyReviewSchema, perform: prepareFamilyReview }),
};

type Jobs = typeof JOBS;
export type JobInput = { [Kind in keyof Jobs]: { kind: Kind } & z.input<Jobs[Kind]["schema"]> }[keyof Jobs];

export function jobKindOf(kind: string): JobKind {
  return defined(Object.hasOwn(JOBS, kind) ? JOBS[kind as keyof Jobs] : null, `the job ${kind}`);
}

export function allJobKinds(): Map<string, JobKind> {
  return new Map<string, JobKind>(Object.entries(JOBS));
}
