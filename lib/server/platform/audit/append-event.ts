import { canonicalJson, hashOf } from "@/lib/core/hash";
import { printable } from "@/lib/records/input-fields";
import { describeEvent, type AuditEvent } from "@/lib/workflow/audit-events";
import type { Actor } from "@/lib/workflow/roles";
import type { Transaction } from "../database/client";

/** Commits with the change that it records. Each event's hash covers the one before. */
export async function appendEvent(transaction: Transaction, actor: Actor, event: AuditEvent): Promise<void> {
  const previous = await transaction.auditEvent.findFirst({
    orderBy: { sequence: "desc" },
    select: { sequence: true, hash: true },
  });
  const entry = {
    sequence: (previous?.sequence ?? 0) + 1,
    at: new Date().toISOString(),
    actorId: actor.id,
    actorName: actor.name,
    type: event.type,
    indexSymbol: "indexSymbol" in event ? event.indexSymbol : null,
    proposalId: "proposalId" in event ? event.proposalId : null,
    summary: printable(describeEvent(event)),
    details: canonicalJson(event),
    previousHash: previous?.hash ?? "",
  };
  await transaction.auditEvent.create({ data: { ...entry, hash: hashOf(entry) } });
}
