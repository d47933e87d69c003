import type { MarketDate } from "@/lib/core/market-date";
import type { PostponementContent, PostponementLink } from "@/lib/views/postponement";
import { OPEN } from "@/lib/workflow/proposal-states";
import { database } from "../database/client";
import { loadMotions, type LoadedProposal } from "../proposals/proposal-records";

/** The postponements of a change that are released or under way, oldest first. */
export async function postponementsOf(change: { id: string; indexSymbol: string }): Promise<PostponementLink[]> {
  const motions = await loadMotions<PostponementContent>("postponement", {
    indexSymbol: change.indexSymbol,
    state: { in: [...OPEN, "effective"] },
  });
  const links: PostponementLink[] = [];
  for (const { id, state, content } of motions) {
    if (content.result.change.id !== change.id) continue;
    links.push({ id, state, from: content.result.from, to: content.result.to, reference: await referenceOf(id) });
  }
  return links;
}

async function referenceOf(proposalId: string): Promise<string | null> {
  const notice = await database().announcement.findUnique({ where: { proposalId }, select: { reference: true } });
  return notice?.reference ?? null;
}

/** What funds were last told of a change's date, and in which notice. One taken by default has no notice. */
export async function lastAnnounced(change: LoadedProposal): Promise<{ date: MarketDate; reference: string | null }> {
  const last = (await postponementsOf(change)).findLast(({ state }) => state === "effective");
  if (last?.to) return { date: last.to, reference: last.reference };
  return { date: change.content.effective, reference: await referenceOf(change.id) };
}
