import type { z } from "zod";
import type { Actor, Permission } from "@/lib/workflow/roles";

export type ReportProgress = (fraction: number, activity: string) => Promise<void>;

/** A kind of long work. Each is safe to run again after an interruption. */
export interface JobKind<Schema extends z.ZodType = z.ZodType> {
  schema: Schema;
  permission: Permission;
  perform(actor: Actor, input: z.output<Schema>, report: ReportProgress): Promise<unknown>;
}

export function jobKind<Schema extends z.ZodType>(kind: JobKind<Schema>): JobKind<Schema> {
  return kind;
}
