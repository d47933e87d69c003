import type { z } from "zod";
import type { FamilyCloseReport } from "@/lib/views/family";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { familyCloseSchema } from "./family-requests";
import type { ReportProgress } from "../jobs/job-kind";
import { validate } from "../validate";
import { findFamily } from "./load-family";
import { closeSeveral } from "../closes/close-several";

export type FamilyCloseInput = z.input<typeof familyCloseSchema>;

export async function closeFamily(
  actor: Actor,
  input: FamilyCloseInput,
  report?: ReportProgress,
): Promise<FamilyCloseReport> {
  const { family, ...request } = validate(familyCloseSchema, input);
  authorise(actor, "close");
  return closeSeveral(actor, (await findFamily(family)).symbols, request, report);
}
