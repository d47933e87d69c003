import type { AuditEvent } from "@/lib/workflow/audit-events";
import { database, type Reader } from "../database/client";
import type { AuditEvent as Row, Prisma } from "../database/generated/client";

type EventType = AuditEvent["type"];

export interface Logged<Type extends EventType = EventType> extends Omit<Row, "details"> {
  event: AuditEvent & { type: Type };
}

async function logged<Type extends EventType>(
  where: Prisma.AuditEventWhereInput,
  reader: Reader,
  take?: number,
): Promise<Logged<Type>[]> {
  const rows = await reader.auditEvent.findMany({ where, orderBy: { sequence: "asc" }, take });
  return rows.map(({ details, ...row }) => ({ ...row, event: JSON.parse(details) as Logged<Type>["event"] }));
}

interface EventFilter {
  proposalIds?: string[];
  indexSymbol?: string;
  /** Text that its details hold, such as an id. */
  naming?: string;
  /** A sequence number. */
  after?: number;
  most?: number;
}

/** Oldest first. The caller has checked permission. */
export function findEvents<Type extends EventType>(
  types: Type[],
  { proposalIds, indexSymbol, naming, after, most }: EventFilter,
  reader: Reader = database(),
): Promise<Logged<Type>[]> {
  const where = {
    type: { in: types },
    proposalId: { in: proposalIds },
    indexSymbol,
    details: { contains: naming },
    sequence: { gt: after },
  };
  return logged(where, reader, most);
}

/** Those of these types, and any other that gives a reason. */
export function eventsWithReasons(types: string[]): Promise<Logged[]> {
  return logged({ OR: [{ type: { in: types } }, { details: { contains: '"reason":"' } }] }, database());
}

/** 0 while the log is empty. */
export async function lastSequence(reader: Reader = database()): Promise<number> {
  return (await reader.auditEvent.aggregate({ _max: { sequence: true } }))._max.sequence ?? 0;
}

const AT_ONCE = 2000;

/** The whole log, oldest first, a part at a time. The caller has checked permission. */
export async function* eventsInOrder(): AsyncGenerator<Row[]> {
  for (let after: number | undefined; ;) {
    const events = await database().auditEvent.findMany({
      where: { sequence: { gt: after } },
      orderBy: { sequence: "asc" },
      take: AT_ONCE,
    });
    if (events.length === 0) return;
    yield events;
    after = events.at(-1)?.sequence;
  }
}
