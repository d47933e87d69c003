import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { eventSubject, findProposals } from "../proposals/proposal-records";

/** A page is drawn again after each step on it, and that is one visit. */
const ONE_VISIT_MS = 15 * 60_000;

async function seenLately({ id }: Actor, proposalIds: string[], what: string): Promise<Set<string>> {
  const since = new Date(Date.now() - ONE_VISIT_MS).toISOString();
  const rows = await database().proposalAccess.findMany({
    where: { proposalId: { in: proposalIds }, userId: id, how: "viewed", what, at: { gt: since } },
    select: { proposalId: true },
  });
  return new Set(rows.map(({ proposalId }) => proposalId));
}

/**
 * Records that somebody is given a proposal, or several, before release; others are passed over. `what` names the page
 * or file, as in "Meeting pack". Call it outside any transaction, and before handing anything over.
 */
export async function recordAccess(
  actor: Actor,
  proposals: string | (string | { id: string })[],
  how: "viewed" | "exported",
  what: string,
): Promise<void> {
  const ids = [proposals].flat().map((each) => (typeof each === "string" ? each : each.id));
  if (ids.length === 0) return;
  const seen = how === "viewed" ? await seenLately(actor, ids, what) : new Set<string>();
  const unseen = ids.filter((id) => !seen.has(id));
  if (unseen.length === 0) return;
  const pending = await findProposals({ id: unseen, state: UNANNOUNCED });
  if (pending.length === 0) return;
  const access = { userId: actor.id, userName: actor.name, how, what, at: new Date().toISOString() };
  await writeKeepingCache(async (transaction) => {
    await transaction.proposalAccess.createMany({ data: pending.map(({ id }) => ({ ...access, proposalId: id })) });
    if (how === "viewed") return;
    for (const proposal of pending)
      await appendEvent(transaction, actor, { type: "proposal.exported", ...eventSubject(proposal), what });
  });
}

/** A title names the securities, so a list that links to a proposal has shown its gist. */
export function recordTitles(actor: Actor, links: { href: string }[], where: string): Promise<void> {
  const ids = links.flatMap(({ href }) => /^\/proposals\/(\w+)/.exec(href)?.[1] ?? []);
  return recordAccess(actor, ids, "viewed", `Its title, ${where}`);
}
