import { z } from "zod";
import { validate } from "@/lib/server/platform/validate";
import type { ReleaseRequest } from "@/lib/views/decisions/release";
import type { Actor } from "@/lib/workflow/roles";
import { planFamilyRelease } from "../families/publish-family-review";
import { planProposalRelease } from "../proposals/publish-proposal";
import { planStatementRelease } from "../statements/publish-statement";
import { planCorrection } from "./correct-announcement";
import type { PlannedRelease, ReleaseMoment } from "./planned-release";

const subjectSchema = z.object({ subject: z.enum(["proposal", "family", "statement", "correction"]) });

/** Each kind checks its own input, and the actor's permission. */
export function planRelease(actor: Actor, request: ReleaseRequest, moment: ReleaseMoment): Promise<PlannedRelease> {
  validate(subjectSchema, request);
  switch (request.subject) {
    case "proposal":
      return planProposalRelease(actor, request, moment);
    case "family":
      return planFamilyRelease(actor, request, moment);
    case "statement":
      return planStatementRelease(actor, request, moment);
    case "correction":
      return planCorrection(actor, request);
  }
}
