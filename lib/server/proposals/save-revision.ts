import { randomBytes } from "node:crypto";
import { canonicalJson, sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import type { ProposalContent } from "@/lib/views/proposal-content";
import { proposalTitle } from "@/lib/views/proposal-wording";
import { OPEN, requireStep, type ProposalState } from "@/lib/workflow/proposal-states";
import type { Proposal } from "../database/generated/client";
import type { Transaction } from "../database/write";
import { requireUnchanged, type LoadedIndex } from "../indices/load-index";
import { loadProposal } from "./proposal-records";

type Columns = Pick<
  Proposal,
  "indexSymbol" | "kind" | "title" | "effective" | "noticeDue" | "removes" | "adds" | "month" | "amendsId"
>;

function columnsOf(content: ProposalContent): Columns {
  const { index, kind, effective, noticeDue, result, request } = content;
  const subject =
    result.subject === "members"
      ? { removes: result.removed?.symbol ?? null, adds: result.added?.symbol ?? null, month: null }
      : { removes: null, adds: null, month: result.month };
  return {
    indexSymbol: index.symbol,
    kind,
    title: proposalTitle(content),
    effective,
    noticeDue,
    ...subject,
    amendsId: request.amends,
  };
}

/** Two open proposals never deal with the same member, newcomer or review, unless one amends the other. */
async function requireNoRival(
  transaction: Transaction,
  id: string,
  { indexSymbol, removes, adds, month, amendsId }: Columns,
): Promise<void> {
  const sameSubject = Object.entries({ removes, adds, month, amendsId }).flatMap(([column, value]) =>
    value ? [{ [column]: value }] : [],
  );
  const rival = await transaction.proposal.findFirst({
    where: { indexSymbol, state: { in: OPEN }, id: { notIn: [id, amendsId ?? id] }, OR: sameSubject },
  });
  if (rival) {
    const cure = rival.state === "announced" ? "Amend it instead" : "Edit or withdraw it instead";
    throw new Refusal("conflict", `The open proposal “${rival.title}” deals with this already. ${cure}.`);
  }
  if (!amendsId) return;
  const amended = await loadProposal(amendsId, transaction);
  requireStep(amended.state, "amend");
  if (amended.indexSymbol !== indexSymbol || amended.month !== month) {
    throw new Refusal(
      "bad-input",
      `An amendment must be the same kind of change as “${amended.title}”. Start from that proposal's page.`,
    );
  }
}

export interface NewRevision {
  index: LoadedIndex;
  content: ProposalContent;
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
  await requireNoRival(transaction, id, columns);
  const { hash, text } = index.rules;
  await transaction.rulebookVersion.upsert({ where: { hash }, create: { hash, text }, update: {} });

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
