import { database } from "../database/client";
import type { AuditEvent } from "../database/generated/client";

const AT_ONCE = 2000;

/** The whole log, oldest first, a part at a time. The caller has checked permission. */
export async function* eventsInOrder(): AsyncGenerator<AuditEvent[]> {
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
