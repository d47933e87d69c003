import { defined } from "@/lib/core/invariant";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { ProposalSummary } from "@/lib/views/proposal";
import type { ProposalContent } from "@/lib/views/proposal-content";
import type { ProposalKind, ProposalState } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { database, type Reader } from "../database/client";
import type { Prisma, Proposal } from "../database/generated/client";
import { ChangedMeanwhile, type Transaction } from "../database/write";

export interface LoadedProposal extends Proposal {
  state: ProposalState;
  kind: ProposalKind;
  content: ProposalContent;
  contentHash: string;
}

export const WITH_REFERENCE = { announcement: { select: { reference: true } } } as const;

export function summaryOf(row: Proposal & { announcement: { reference: string } | null }): ProposalSummary {
  const { id, indexSymbol, title, effective, createdAt } = row;
  const reference = row.announcement?.reference ?? null;
  return {
    id,
    indexSymbol,
    kind: row.kind as ProposalKind,
    state: row.state as ProposalState,
    title,
    effective,
    createdAt,
    reference,
  };
}

export async function loadProposals(
  where: Prisma.ProposalWhereInput,
  reader: Reader = database(),
): Promise<LoadedProposal[]> {
  const rows = await reader.proposal.findMany({ where, include: { revisions: true }, orderBy: { createdAt: "asc" } });
  return rows.map(({ revisions, ...row }) => {
    const { content, contentHash } = defined(
      revisions.find(({ number }) => number === row.revision),
      "a proposal's revision",
    );
    const [state, kind] = [row.state as ProposalState, row.kind as ProposalKind];
    return { ...row, state, kind, content: JSON.parse(content) as ProposalContent, contentHash };
  });
}

export async function loadProposal(id: string, reader: Reader = database()): Promise<LoadedProposal> {
  const [proposal] = await loadProposals({ id }, reader);
  if (proposal) return proposal;
  throw new Refusal("not-found", "There is no such proposal. Choose one from the list of proposals.");
}

/** People act on what they read: the hash that their page showed must still be the proposal's. */
export function requireContent(proposal: LoadedProposal, contentHash: string): void {
  if (proposal.contentHash === contentHash) return;
  throw new Refusal("conflict", "This proposal was edited while you had it open. Reload the page, and read it again.");
}

/** In a transaction: the proposal is still as it was loaded. */
export async function requireAsLoaded(
  transaction: Transaction,
  { id, state, revision, heldBack }: LoadedProposal,
): Promise<void> {
  if (!(await transaction.proposal.count({ where: { id, state, revision, heldBack } }))) throw new ChangedMeanwhile();
}

/** By date. On one day members change first, so that a rebalance finds them all in place. */
export function inOrderOfEffect(proposals: LoadedProposal[]): LoadedProposal[] {
  return proposals.toSorted(
    (left, right) =>
      compareText(left.effective, right.effective) ||
      Number(left.kind === "rebalance") - Number(right.kind === "rebalance") ||
      compareText(left.approvedAt ?? "", right.approvedAt ?? ""),
  );
}

export function eventSubject({ id, indexSymbol, title }: Proposal): {
  proposalId: string;
  indexSymbol: string;
  title: string;
} {
  return { proposalId: id, indexSymbol, title };
}

export async function supersede(transaction: Transaction, actor: Actor, proposal: Proposal): Promise<void> {
  await transaction.proposal.update({ where: { id: proposal.id }, data: { state: "superseded" } });
  await appendEvent(transaction, actor, { type: "proposal.superseded", ...eventSubject(proposal) });
}
