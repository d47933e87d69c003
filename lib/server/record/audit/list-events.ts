import { countEvents, listEvents } from "@/lib/server/platform/audit/search-events";
import type { AuditFilter, AuditPage } from "@/lib/views/platform/audit";
import { can, type Actor } from "@/lib/workflow/roles";
import { recordAccess } from "../confidentiality/record-access";
import { launchedSymbols } from "../indices/load-index";

const PAGE_SIZE = 50;

export function proposalsAmong(events: { proposalId: string | null }[]): string[] {
  return [...new Set(events.flatMap(({ proposalId }) => proposalId ?? []))];
}

export async function getAuditPage(actor: Actor, filter: AuditFilter, wantedPage: number): Promise<AuditPage> {
  const total = await countEvents(actor, filter);
  const pageCount = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(Math.max(Math.trunc(wantedPage) || 1, 1), pageCount);
  const rows = await listEvents(actor, filter, { skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE });
  await recordAccess(actor, proposalsAmong(rows), "viewed", "Its events, in the audit log");
  return {
    rows,
    total,
    page,
    pageCount,
    whole: can(actor, "read-pending"),
    indices: await launchedSymbols(),
  };
}
