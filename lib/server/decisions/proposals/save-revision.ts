import { randomBytes } from "node:crypto";
import { canonicalJson, sha256 } from "@/lib/core/hash";
import { isMotionContent, type AnyContent } from "@/lib/records/motion";
import { proposalTitle } from "@/lib/records/proposal-wording";
import type { Proposal } from "@/lib/server/platform/database/generated/client";
import type { Transaction } from "@/lib/server/platform/database/write";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import { requireUnchanged, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadMotions, loadProposal, loadProposals } from "@/lib/server/record/proposals/proposal-records";
import { OPEN, type ProposalState } from "@/lib/workflow/proposal-states";
import { refuseRival, requireAmendable, requireNoRival, storedSubject } from "./rivals";

type Columns = Pick<Proposal, "indexSymbol" | "kind" | "title" | "effective" | "noticeDue" | "month" | "amendsId">;

function columnsOf(content: AnyContent): Columns {
  const { index, kind, effective, noticeDue } = content;
  const common = { indexSymbol: index.symbol, kind, title: proposalTitle(content), effective, noticeDue };
  if (isMotionContent(content)) return { ...common, month: null, amendsId: null };
  const { result, request } = content;
  return { ...common, month: result.subject === "rebalance" ? result.month : null, amendsId: request.amends };
}

async function requireUnrivalled(
  transaction: Transaction,
  index: LoadedIndex,
  content: AnyContent,
  id: string,
): Promise<void> {
  const others = { indexSymbol: content.index.symbol, state: { in: OPEN }, id: { not: id } };
  if (isMotionContent(content)) {
    const motions = await loadMotions(content.kind, others, transaction);
    return refuseRival(motions.find((other) => other.content.topic === content.topic));
  }
  const subject = storedSubject(index, content);
  requireNoRival(index, subject, await loadProposals(others, transaction));
  if (subject.amends) requireAmendable(index, subject, await loadProposal(subject.amends, transaction));
}

export interface NewRevision {
  index: LoadedIndex;
  content: AnyContent;
  state: ProposalState;
  authorId: string | null;
  /** Without it, a new proposal is made. */
  of?: Proposal;
}

/** Stores content as a proposal's next revision, with the rulebook that it pins. */
export async function saveRevision(
  transaction: Transaction,
  { index, content, state, authorId, of }: NewRevision,
): Promise<{ proposal: Proposal; contentHash: string }> {
  // Random, so that an address tells nothing of how many proposals there are.
  const id = of?.id ?? randomBytes(9).toString("hex");
  const columns = columnsOf(content);
  await requireUnchanged(transaction, index);
  // A postponement checks its own date, since it may be moving the cessation itself.
  requireProposalBeforeCessation(index.heading, content.kind === "postponement" ? undefined : content.effective);
  await requireUnrivalled(transaction, index, content, id);
  const { hash, text } = index.rules;
  await transaction.rulebookVersion.upsert({ where: { hash }, create: { hash, text: text() }, update: {} });

  const createdAt = new Date().toISOString();
  const data = { ...columns, state, revision: (of?.revision ?? 0) + 1, approvedAt: null };
  const proposal = await transaction.proposal.upsert({
    where: { id },
    create: { id, createdAt, ...data },
    update: data,
  });
  const json = canonicalJson(content);
  const contentHash = sha256(json);
  await transaction.revision.create({
    data: { proposalId: id, number: data.revision, authorId, createdAt, content: json, contentHash },
  });
  return { proposal, contentHash };
}
