import { eventsInOrder } from "@/lib/server/platform/audit/find-events";
import { listEvents, whereOf } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import { proposalsAmong } from "@/lib/server/record/audit/list-events";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import type { AuditFilter } from "@/lib/views/platform/audit";
import type { Sheet } from "@/lib/workbook/write-sheet";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { authorise, can, type Actor } from "@/lib/workflow/roles";

const COLUMNS = ["sequence", "at", "who", "index", "what", "hash"];

/** The log names each pending proposal and quotes its discussion. Without `among`, the export has them all. */
async function recordExport(actor: Actor, among?: string[]): Promise<void> {
  const pending = await database().proposal.findMany({ where: { state: { in: UNANNOUNCED } }, select: { id: true } });
  const ids = pending.map(({ id }) => id).filter((id) => !among || among.includes(id));
  await recordAccess(actor, ids, "exported", "Audit log");
}

/** The events that a search finds, newest first. */
export async function auditSheet(actor: Actor, filter: AuditFilter): Promise<Sheet> {
  const text = ["who", "what", "previous_hash"];
  if (!can(actor, "read-pending")) {
    const rows = (await listEvents(actor, filter)).map(({ at, actorName, indexSymbol, summary }) => [
      null,
      at,
      actorName,
      indexSymbol,
      summary,
      null,
    ]);
    return { header: COLUMNS, rows, text };
  }
  const events = await database().auditEvent.findMany({
    where: whereOf(actor, filter),
    omit: { details: true },
    orderBy: { sequence: "desc" },
  });
  await recordExport(actor, proposalsAmong(events));
  const rows = events.map((event) => [
    event.sequence,
    event.at,
    event.actorName,
    event.indexSymbol,
    event.summary,
    event.hash,
    event.previousHash,
    event.type,
  ]);
  return { header: [...COLUMNS, "previous_hash", "type"], rows, text };
}

async function* linesOfLog(): AsyncGenerator<Uint8Array> {
  for await (const events of eventsInOrder())
    yield Buffer.from(events.map((event) => `${JSON.stringify(event)}\n`).join(""));
}

/** Every event exactly as it was hashed, one a line, so that the chain can be followed anywhere. */
export async function wholeLog(actor: Actor): Promise<AsyncGenerator<Uint8Array>> {
  authorise(actor, "read-pending");
  await recordExport(actor);
  return linesOfLog();
}
