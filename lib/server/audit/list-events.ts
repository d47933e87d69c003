import type { AuditPage, AuditRow } from "@/lib/views/audit";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import type { Prisma } from "../database/generated/client";

const PAGE_SIZE = 50;
const ROW = {
  sequence: true,
  at: true,
  actorName: true,
  summary: true,
  indexSymbol: true,
  proposalId: true,
  hash: true,
};

export interface AuditFilter {
  /** A topic, or "all". Without one, everything but the daily closes. */
  topic?: string;
  search?: string;
  proposalId?: string;
}

function whereOf({ topic, search, proposalId }: AuditFilter): Prisma.AuditEventWhereInput {
  const type = !topic ? { not: "close.made" } : topic === "all" ? undefined : { startsWith: `${topic}.` };
  const matches = search ? [{ summary: { contains: search } }, { actorName: { contains: search } }] : undefined;
  return { type, proposalId, OR: matches };
}

export async function listEvents(
  actor: Actor,
  filter: AuditFilter,
  range: { skip?: number; take?: number } = {},
): Promise<AuditRow[]> {
  authorise(actor, "read");
  return database().auditEvent.findMany({
    where: whereOf(filter),
    select: ROW,
    orderBy: { sequence: "desc" },
    ...range,
  });
}

export async function getAuditPage(actor: Actor, filter: AuditFilter, wantedPage: number): Promise<AuditPage> {
  authorise(actor, "read");
  const total = await database().auditEvent.count({ where: whereOf(filter) });
  const pageCount = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(Math.max(Math.trunc(wantedPage) || 1, 1), pageCount);
  return {
    rows: await listEvents(actor, filter, { skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE }),
    total,
    page,
    pageCount,
  };
}
