import type { MarketDate } from "@/lib/core/market-date";
import { movedChanges } from "@/lib/records/postponement";
import { findEvents } from "@/lib/server/platform/audit/find-events";
import { loadOfKind, type AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { findEntry } from "@/lib/server/record/published/announcements";
import type { PostponementLink } from "@/lib/views/decisions/postponements";
import type { AuditEvent } from "@/lib/workflow/audit-events";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";

type Released = AuditEvent & { type: "proposal.postponed" | "proposal.cancelled" };

async function releasedFor(proposalId: string): Promise<Released[]> {
  return (await findEvents(["proposal.postponed", "proposal.cancelled"], { proposalIds: [proposalId] })).map(
    ({ event }) => event,
  );
}

/** The postponements of a change that are released, oldest first, and then any under way. */
export async function postponementsOf(changeId: string): Promise<PostponementLink[]> {
  const released = (await releasedFor(changeId)).map((event): PostponementLink => {
    const { motionId: id, reference, from } = event;
    return { id, state: "effective", reference, from, to: event.type === "proposal.postponed" ? event.to : null };
  });
  const open = await loadOfKind("postponement", { state: UNANNOUNCED });
  return [
    ...released,
    ...open
      .filter(({ content }) => movedChanges(content.result).includes(changeId))
      .map(({ id, state, content: { result } }) => ({ id, state, reference: null, from: result.from, to: result.to })),
  ];
}

/** What funds were last told of a change's date, and in which announcement. One taken by default has none. */
export async function lastAnnounced({
  id,
  content,
}: AnyProposal): Promise<{ date: MarketDate; reference: string | null }> {
  const last = (await releasedFor(id)).at(-1);
  if (last?.type === "proposal.postponed") return { date: last.to, reference: last.reference };
  const notice = await findEntry({ proposalId: id });
  return { date: content.effective, reference: notice?.reference ?? null };
}
