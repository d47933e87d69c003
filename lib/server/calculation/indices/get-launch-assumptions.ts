import { database } from "@/lib/server/platform/database/client";
import type { AuditEvent } from "@/lib/workflow/audit-events";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** What was assumed to select an index's first members, which its reviews will mostly need too. */
export async function getLaunchAssumptions(actor: Actor, indexSymbol: string): Promise<string[]> {
  authorise(actor, "read");
  const row = await database().auditEvent.findFirst({ where: { indexSymbol, type: "index.launched" } });
  const event = row && (JSON.parse(row.details) as AuditEvent);
  return event?.type === "index.launched" ? event.assumptions : [];
}
