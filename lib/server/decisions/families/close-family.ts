import type { z } from "zod";
import { closeSeveral } from "@/lib/server/calculation/closes/close-several";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { validate } from "@/lib/server/platform/validate";
import type { FamilyCloseReport } from "@/lib/views/decisions/family";
import { familyCloseSchema } from "@/lib/views/decisions/family-requests";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { takeByDefault } from "../proposals/take-by-default";
import { findFamily } from "./load-family";

export async function closeFamily(
  actor: Actor,
  input: z.input<typeof familyCloseSchema>,
  report?: ReportProgress,
): Promise<FamilyCloseReport> {
  const { family, ...request } = validate(familyCloseSchema, input);
  authorise(actor, "close");
  return closeSeveral(actor, (await findFamily(family)).symbols, request, takeByDefault, report);
}
