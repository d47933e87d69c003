import { randomBytes } from "node:crypto";
import { canonicalJson, sha256 } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import type { AnyContent } from "@/lib/records/motion";
import { proposalTitle } from "@/lib/records/proposal-kinds";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Proposal } from "@/lib/server/platform/database/generated/client";
import type { AuditEvent } from "@/lib/workflow/audit-events";
import { stateAfter, type ProposalState, type Transition } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { listVotes } from "./deliberation";
import { eventSubject, findProposals, type ProposalFilter } from "./proposal-records";

/** The audit event of a transition, less what the proposal itself supplies. */
type EventOf<Type extends Transition, Event = AuditEvent & { type: Type }> = Event extends unknown
  ? Omit<Event, "proposalId" | "indexSymbol" | "title">
  : never;

/** Every change of state but a new proposal's first. It commits with its audit event. */
export async function moveProposal(
  transaction: Transaction,
  actor: Actor,
  { id }: Pick<Proposal, "id">,
  event: EventOf<Transition>,
): Promise<void> {
  const before = await transaction.proposal.findUniqueOrThrow({ where: { id } });
  const state = stateAfter(before.state as ProposalState, event.type);
  // An approval is of one revision, and is kept for good once the proposal leaves the committee.
  const approvedAt = state === "approved" ? new Date().toISOString() : state === "in-review" ? null : undefined;
  await transaction.proposal.updateMany({ where: { id }, data: { state, approvedAt } });
  await appendEvent(transaction, actor, { ...event, ...eventSubject(before) });
}

export function supersede(transaction: Transaction, actor: Actor, proposal: Proposal): Promise<void> {
  return moveProposal(transaction, actor, proposal, { type: "proposal.superseded" });
}

export async function supersedeAll(transaction: Transaction, actor: Actor, filter: ProposalFilter): Promise<void> {
  for (const proposal of await findProposals(filter, transaction)) await supersede(transaction, actor, proposal);
}

export function takeEffect(transaction: Transaction, actor: Actor, proposal: Proposal): Promise<void> {
  return moveProposal(transaction, actor, proposal, { type: "proposal.took-effect" });
}

/** Why a revision is stored. */
export type Occasion =
  | { type: "proposal.created" | "proposal.taken-by-default"; of?: undefined }
  | { type: "proposal.edited" | "proposal.recalculated"; of: Proposal };

/** Stores content as a new proposal, or as the next revision of one, which voids its votes. Gives the proposal's id. */
export async function storeRevision(
  transaction: Transaction,
  actor: Actor,
  { type, of }: Occasion,
  content: AnyContent,
  links?: Pick<Proposal, "month" | "amendsId">,
): Promise<string> {
  // Random, so that an address tells nothing of how many proposals there are.
  const id = of?.id ?? randomBytes(9).toString("hex");
  const { index, kind, effective, noticeDue } = content;
  const revision = (of?.revision ?? 0) + 1;
  const data = {
    indexSymbol: index.symbol,
    kind,
    title: proposalTitle(content),
    effective,
    noticeDue,
    ...links,
    revision,
  };
  const createdAt = new Date().toISOString();
  const json = canonicalJson(content);
  const contentHash = sha256(json);
  const byDefault = type === "proposal.taken-by-default";
  if (of) {
    const votesVoided = new Set(
      (await listVotes({ proposalId: id, revision: of.revision }, transaction)).map(({ userId }) => userId),
    ).size;
    await transaction.proposal.update({ where: { id }, data });
    await moveProposal(transaction, actor, of, { type, contentHash, votesVoided });
  } else {
    const proposal = await transaction.proposal.create({
      data: { ...data, id, createdAt, byDefault, state: stateAfter("new", type) },
    });
    await appendEvent(transaction, actor, { type, ...eventSubject(proposal), contentHash });
  }
  await transaction.revision.create({
    data: {
      proposalId: id,
      number: revision,
      authorId: byDefault ? null : actor.id,
      createdAt,
      content: json,
      contentHash,
    },
  });
  return id;
}

/** The day on which it now takes effect. What was approved stays as it is. */
export async function redateProposal(transaction: Transaction, id: string, effective: MarketDate): Promise<void> {
  await transaction.proposal.update({ where: { id }, data: { effective } });
}

/** Gives an announced proposal a later day, or with none cancels it. */
export async function postponeOrCancel(
  transaction: Transaction,
  actor: Actor,
  id: string,
  { to, ...move }: { from: MarketDate; to: MarketDate | null; motionId: string; reference: string },
): Promise<void> {
  const proposal = await transaction.proposal.update({
    where: { id, state: "announced" },
    data: to ? { effective: to } : {},
  });
  const moved = { ...eventSubject(proposal), ...move };
  if (to) return appendEvent(transaction, actor, { type: "proposal.postponed", ...moved, to });
  await appendEvent(transaction, actor, { type: "proposal.cancelled", ...moved });
  await supersede(transaction, actor, proposal);
}

export async function markHeldBack(transaction: Transaction, id: string, heldBack: string): Promise<void> {
  await transaction.proposal.update({ where: { id }, data: { heldBack } });
}
