import type { MarketDate, Month } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { defined, Refusal } from "@/lib/core/problems";
import type { AnyContent } from "@/lib/records/motion";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { CHANGE_KINDS, reweights, type ContentOf, type ProposalKind } from "@/lib/records/proposal-kinds";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import type { Prisma, Proposal } from "@/lib/server/platform/database/generated/client";
import { ChangedMeanwhile } from "@/lib/server/platform/database/write";
import type { ProposalSummary } from "@/lib/views/decisions/proposal";
import type { OnProposal } from "@/lib/workflow/events/wording";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { parseContent } from "./revisions";

export interface ProposalRow extends Proposal {
  state: ProposalState;
  kind: ProposalKind;
}

export interface ListedProposal extends ProposalRow {
  announcement: { reference: string; partOf: string | null } | null;
}

export interface AnyProposal<Content extends AnyContent = AnyContent> extends ProposalRow {
  content: Content;
  contentHash: string;
}

/** A change of constituents or of index shares. */
export type LoadedProposal = AnyProposal<ProposalContent>;

type OneOf<Value> = Value | readonly Value[];

export interface ProposalFilter {
  id?: OneOf<string>;
  indexSymbol?: OneOf<string>;
  kind?: OneOf<ProposalKind>;
  state?: OneOf<ProposalState>;
  month?: OneOf<Month>;
  effectiveOn?: MarketDate;
  effectiveFrom?: MarketDate;
  effectiveAfter?: MarketDate;
  /** Leaves out those that this person may not know of. */
  knownTo?: Actor;
}

function whereOf(filter: ProposalFilter): Prisma.ProposalWhereInput {
  const { effectiveOn: equals, effectiveFrom: gte, effectiveAfter: gt, knownTo, ...columns } = filter;
  const among = Object.entries(columns).map(([column, value]) => [
    column,
    typeof value === "object" ? { in: value } : value,
  ]);
  const releasedOnly = knownTo && !can(knownTo, "read-pending");
  return {
    ...Object.fromEntries(among),
    effective: { equals, gte, gt },
    OR: releasedOnly ? [{ announcement: { isNot: null } }, { byDefault: true }] : undefined,
  };
}

const orderBy = { createdAt: "asc" } as const;

/** The columns alone, oldest first, as every list here is. */
export async function findProposals(filter: ProposalFilter = {}, reader: Reader = database()): Promise<ProposalRow[]> {
  return (await reader.proposal.findMany({ where: whereOf(filter), orderBy })) as ProposalRow[];
}

export async function findWithReferences(
  filter: ProposalFilter,
  reader: Reader = database(),
): Promise<ListedProposal[]> {
  const include = { announcement: { select: { reference: true, partOf: true } } };
  return (await reader.proposal.findMany({ where: whereOf(filter), include, orderBy })) as ListedProposal[];
}

export async function proposalRow(id: string, reader?: Reader): Promise<ListedProposal> {
  return defined((await findWithReferences({ id }, reader))[0], "a proposal");
}

/** The months for which any of these indices has had a proposal. */
export async function proposedMonths(symbols: string[]): Promise<Month[]> {
  const groups = await database().proposal.groupBy({ by: ["month"], where: { indexSymbol: { in: symbols } } });
  return groups.flatMap(({ month }) => month ?? []);
}

export function summaryOf(row: ProposalRow & { announcement: { reference: string } | null }): ProposalSummary {
  const { id, indexSymbol, kind, state, title, effective, createdAt } = row;
  return { id, indexSymbol, kind, state, title, effective, createdAt, reference: row.announcement?.reference ?? null };
}

async function withContent(where: Prisma.ProposalWhereInput, reader: Reader = database()): Promise<AnyProposal[]> {
  const rows = await reader.proposal.findMany({ where, include: { revisions: true }, orderBy });
  return rows.map(({ revisions, ...row }) => {
    const { content, contentHash } = defined(
      revisions.find(({ number }) => number === row.revision),
      "a proposal's revision",
    );
    return { ...(row as ProposalRow), content: parseContent(content), contentHash };
  });
}

export function loadAnyProposals(filter: ProposalFilter, reader?: Reader): Promise<AnyProposal[]> {
  return withContent(whereOf(filter), reader);
}

/** Changes of constituents or of index shares only. */
export async function loadProposals(filter: ProposalFilter, reader?: Reader): Promise<LoadedProposal[]> {
  return changesAmong(await loadAnyProposals({ kind: CHANGE_KINDS, ...filter }, reader));
}

export async function loadOfKind<Kind extends ProposalKind>(
  kind: Kind,
  filter: ProposalFilter,
  reader?: Reader,
): Promise<AnyProposal<ContentOf[Kind]>[]> {
  return ofKind(kind, await loadAnyProposals({ ...filter, kind }, reader));
}

/** What a close of that day must know: all that is announced for it or before, and every choice on an action. */
export function decidedBy(indexSymbol: string, date: MarketDate): Promise<AnyProposal[]> {
  const choices = whereOf({ kind: "treatment", state: ["announced", "effective"] });
  return withContent({ indexSymbol, OR: [{ state: "announced", effective: { lte: date } }, choices] });
}

export function ofKind<Kind extends ProposalKind>(
  kind: Kind,
  proposals: AnyProposal[],
): AnyProposal<ContentOf[Kind]>[] {
  return proposals.filter((proposal): proposal is AnyProposal<ContentOf[Kind]> => proposal.kind === kind);
}

export function changesAmong(proposals: AnyProposal[]): LoadedProposal[] {
  return proposals.filter((proposal): proposal is LoadedProposal => CHANGE_KINDS.includes(proposal.kind));
}

export async function loadAnyProposal(id: string, reader?: Reader): Promise<AnyProposal> {
  const [proposal] = await loadAnyProposals({ id }, reader);
  if (proposal) return proposal;
  throw new Refusal("not-found", "There is no such proposal. Choose one from the list of proposals.");
}

function requireChange(proposal: AnyProposal): LoadedProposal {
  const [change] = changesAmong([proposal]);
  if (change) return change;
  throw new Refusal(
    "bad-input",
    `“${proposal.title}” changes no constituents. Choose a replacement, an addition, a removal, a reconstitution or a rebalance.`,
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

/** By date. On one day constituents change first, so that a rebalance finds them all in place. */
export function inOrderOfEffect(proposals: LoadedProposal[]): LoadedProposal[] {
  return proposals.toSorted(
    (left, right) =>
      compareText(left.effective, right.effective) ||
      Number(reweights(left)) - Number(reweights(right)) ||
      compareText(left.approvedAt ?? "", right.approvedAt ?? ""),
  );
}

export function eventSubject({ id, indexSymbol, title }: Proposal): OnProposal {
  return { proposalId: id, indexSymbol, title };
}
