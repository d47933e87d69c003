import { z } from "zod";
import { defined } from "@/lib/core/problems";
import { backtestSchema } from "@/lib/views/calculation/backtests";
import { closeAllSchema, closeRequestSchema } from "@/lib/views/calculation/close-request";
import { replaySchema } from "@/lib/views/calculation/intraday";
import { familyCloseSchema, familyReviewSchema } from "@/lib/views/decisions/family-requests";
import { ruleBacktestSchema } from "@/lib/views/decisions/rule-changes";
import { filePreviewSchema, importSchema } from "@/lib/views/market/import-request";
import { headField } from "@/lib/views/proof/proof";
import type { Actor, Permission } from "@/lib/workflow/roles";

/** A kind of long work. Each is safe to run again after an interruption. The worker has the work itself. */
interface JobKind {
  schema: z.ZodType;
  permission: Permission;
  /** Jobs in one lane run in turn. A long kind has a lane of its own, so that imports and closes never wait for it. */
  lane?: string;
  /** Only for work that may stop at any report of its progress. */
  cancellable?: true;
}

const JOBS = {
  "review-file": { permission: "import", schema: filePreviewSchema },
  import: { permission: "import", schema: importSchema },
  backtest: { permission: "read", schema: backtestSchema, lane: "backtest", cancellable: true },
  replay: { permission: "import", schema: replaySchema, lane: "replay", cancellable: true },
  verify: { permission: "read-pending", schema: z.object({ head: headField }), lane: "verify", cancellable: true },
  close: { permission: "close", schema: closeRequestSchema },
  "close-all": { permission: "close", schema: closeAllSchema },
  "close-family": { permission: "close", schema: familyCloseSchema },
  "rule-backtest": { permission: "test-rules", schema: ruleBacktestSchema },
  "prepare-family": { permission: "propose", schema: familyReviewSchema },
} satisfies Record<string, JobKind>;

export const JOB_KINDS = new Map<string, JobKind>(Object.entries(JOBS));

export type JobName = keyof typeof JOBS;
export type JobInput = { [Name in JobName]: { kind: Name } & z.input<(typeof JOBS)[Name]["schema"]> }[JobName];

/** Call it often: it lets the worker see to its other work, and it is where a cancelled job stops. */
export type ReportProgress = (fraction: number, activity: string) => Promise<void>;

export type JobWork<Name extends JobName> = (
  actor: Actor,
  input: z.output<(typeof JOBS)[Name]["schema"]>,
  report: ReportProgress,
  jobId: string,
) => Promise<unknown>;

export function jobKindOf(kind: string): JobKind {
  return defined(JOB_KINDS.get(kind), `the job ${kind}`);
}
