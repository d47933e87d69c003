import { z } from "zod";
import { dateField, idField, monthField } from "@/lib/views/fields";
import type { Permission } from "@/lib/workflow/roles";

export type ReportProgress = (fraction: number, activity: string) => Promise<void>;

export const closeRequestSchema = z.object({
  indexSymbol: idField,
  through: dateField,
  acceptDefaults: z.boolean().default(false),
});

const familyField = z.string().min(1).max(200);
export const familyReviewSchema = z.object({ family: familyField, month: monthField });
export const familyCloseSchema = closeRequestSchema.omit({ indexSymbol: true }).extend({ family: familyField });

/** Each kind is safe to run again after an interruption. */
export const jobSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("import"),
    uploadIds: z.array(idField).min(1, "Choose at least one file.").max(500, "Import up to 500 files at a time."),
    expect: z.literal("holdings").optional(),
  }),
  closeRequestSchema.extend({ kind: z.literal("close") }),
  familyReviewSchema.extend({ kind: z.literal("prepare-family") }),
  familyCloseSchema.extend({ kind: z.literal("close-family") }),
]);

export type JobInput = z.input<typeof jobSchema>;
export type JobRequest = z.output<typeof jobSchema>;

export const JOB_PERMISSIONS: Record<JobRequest["kind"], Permission> = {
  import: "import",
  close: "close",
  "prepare-family": "propose",
  "close-family": "close",
};
