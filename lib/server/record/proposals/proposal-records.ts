import { defined } from "@/lib/core/invariant";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { AnyContent, MotionContent } from "@/lib/records/motion";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Prisma, Proposal } from "@/lib/server/platform/database/generated/client";
import { ChangedMeanwhile, type Transaction } from "@/lib/server/platform/database/write";
import type { ProposalSummary } from "@/lib/views/decisions/proposal";
import {
  CHANGE_KINDS,
  isMotionKind,
  type MotionKind,
  type ProposalKind,
  type ProposalState,
} from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";

interface Loaded<Content extends AnyContent> extends Proposal {
  state: ProposalState;
  kind: Content["kind"];
  content: Content;
  contentHash: string;
}

/** A change of members or of index shares. */
export type LoadedProposal = Loaded<ProposalContent>;
export type LoadedMotion<Content extends MotionContent = MotionContent> = Loaded<Content>;
export type AnyProposal = LoadedProposal | LoadedMotion;

export function isMotion(proposal: AnyProposal): proposal is LoadedMotion {
  return isMotionKind(proposal.kind);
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

export async function loadAnyProposals(
  where: Prisma.ProposalWhereInput,
  reader: Reader = database(),
): Promise<AnyProposal[]> {
  const rows = await reader.proposal.findMany({ where, include: { revisions: true }, orderBy: { createdAt: "asc" } });
  return rows.map(({ revisions, ...row }) => {
    const { content, contentHash } = defined(
      revisions.find(({ number }) => number === row.revision),
      "a proposal's revision",
    );
    return { ...row, content: JSON.parse(content) as AnyContent, contentHash } as AnyProposal;
  });
}

/** Changes only: no motions. */
export async function loadProposals(where: Prisma.ProposalWhereInput, reader?: Reader): Promise<LoadedProposal[]> {
  return (await loadAnyProposals({ AND: [where, { kind: { in: [...CHANGE_KINDS] } }] }, reader)) as LoadedProposal[];
}

export async function loadMotions<Content extends MotionContent>(
  kind: MotionKind,
  where: Prisma.ProposalWhereInput,
  reader?: Reader,
): Promise<LoadedMotion<Content>[]> {
  return (await loadAnyProposals({ ...where, kind }, reader)) as LoadedMotion<Content>[];
}

export async function loadAnyProposal(id: string, reader?: Reader): Promise<AnyProposal> {
  const [proposal] = await loadAnyProposals({ id }, reader);
  if (proposal) return proposal;
  throw new Refusal("not-found", "There is no such proposal. Choose one from the list of proposals.");
}

export function requireChange(proposal: AnyProposal): LoadedProposal {
  if (!isMotion(proposal)) return proposal;
  throw new Refusal(
    "bad-input",
    `“${proposal.title}” changes no members. Choose a replacement, an addition, a removal or a review.`,
  );
}

export async function loadProposal(id: string, reader?: Reader): Promise<LoadedProposal> {
  return requireChange(await loadAnyProposal(id, reader));
}

/** People act on what they read: the hash that their page showed must still be the proposal's. */
export function requireContent(proposal: AnyProposal, contentHash: string): void {
  if (proposal.contentHash === contentHash) return;
  throw new Refusal("conflict", "This proposal was edited while you had it open. Reload the page, and read it again.");
}

/** In a transaction: the proposal is still as it was loaded. */
export async function requireAsLoaded(
  transaction: Transaction,
  { id, state, revision, heldBack }: AnyProposal,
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

export async function takeEffect(transaction: Transaction, actor: Actor, proposal: Proposal): Promise<void> {
  await transaction.proposal.update({ where: { id: proposal.id, state: "announced" }, data: { state: "effective" } });
  await appendEvent(transaction, actor, { type: "proposal.took-effect", ...eventSubject(proposal) });
}
