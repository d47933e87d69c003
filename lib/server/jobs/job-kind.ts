import type { z } from "zod";
import type { Actor, Permission } from "@/lib/workflow/roles";

/** Call it often: it lets the worker see to its other work, and it is where a cancelled job stops. */
export type ReportProgress = (fraction: number, activity: string) => Promise<void>;

/** A kind of long work. Each is safe to run again after an interruption. */
export interface JobKind<Schema extends z.ZodType = z.ZodType> {
  schema: Schema;
  permission: Permission;
  /** Jobs in one lane run in turn. A long kind has a lane of its own, so that imports and closes never wait for it. */
  lane?: string;
  /** Only for work that may stop at any report of its progress. */
  cancellable?: true;
  perform(actor: Actor, input: z.output<Schema>, report: ReportProgress, jobId: string): Promise<unknown>;
}

export function jobKind<Schema extends z.ZodType>(kind: JobKind<Schema>): JobKind<Schema> {
  return kind;
}
