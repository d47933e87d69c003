import { z } from "zod";
import type { Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { familyReviewName } from "@/lib/records/family-announcement";
import type { ListedProposal } from "@/lib/server/record/proposals/proposal-records";
import { readProposalSchema, type ReadProposal } from "../proposals/act-on-proposal";
import { reviewProposals, type Family } from "./load-family";

/** Proposals as somebody read them on a family's page. */
export const readsField = z.array(readProposalSchema).max(1000);

/** Pairs each with its record, once, having checked that it belongs to this reconstitution. */
export async function recordsOf(
  { name, symbols }: Family,
  month: Month,
  reads: ReadProposal[],
): Promise<{ read: ReadProposal; record: ListedProposal }[]> {
  const records = [...(await reviewProposals(symbols, month)).values()];
  const pairs = records.flatMap((record) => {
    const read = reads.find(({ proposalId }) => proposalId === record.id);
    return read ? [{ read, record }] : [];
  });
  if (pairs.length === new Set(reads.map(({ proposalId }) => proposalId)).size) return pairs;
  const message = `One of these proposals is not part of the ${familyReviewName(name, month)} now. Reload the page, and read it again.`;
  throw new Refusal("conflict", message);
}

export function requireNotHeldBack({ heldBack }: Pick<ListedProposal, "heldBack">): void {
  if (heldBack) throw new Refusal("conflict", "It is held back, and goes on by itself on its own page.");
}
