import { z } from "zod";
import { idField, printable } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { recordAccess } from "./record-access";

const schema = z.object({
  proposalIds: z.array(idField).max(1000),
  what: z.string().overwrite(printable).min(1).max(200),
});

/** A page's report of a file or a printout that the browser makes from what it was shown. */
export async function recordExport(actor: Actor, report: z.input<typeof schema>): Promise<void> {
  const { proposalIds, what } = validate(schema, report);
  authorise(actor, "read-pending");
  await recordAccess(actor, proposalIds, "exported", what);
}
