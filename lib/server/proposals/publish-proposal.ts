import { Refusal } from "@/lib/core/problems";
import { noticeOf, type Notice } from "@/lib/views/notice";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import type { Transaction } from "../database/write";
import { touchIndex, type LoadedIndex } from "../indices/load-index";
import { changesBefore, placeOf } from "../indices/project-index";
import { storeNotice } from "../notices/store-notice";
import { validate } from "../validate";
import { getWorkspace } from "../workspace/get-workspace";
import { actOnProposal, readProposalSchema, type ReadProposal } from "./act-on-proposal";
import { findDifferences, requireCurrent } from "./find-differences";
import { eventSubject, isMotion, supersede, WITH_REFERENCE, type AnyProposal } from "./proposal-records";
import { planEnactment } from "../motions/enact-motion";

/** A rebalance's notice lists every member to be, so it would give away a change that has no notice of its own yet. */
async function requireNothingLeaked(index: LoadedIndex, proposal: AnyProposal): Promise<void> {
  if (proposal.kind !== "rebalance") return;
  const before = await changesBefore(index, placeOf(proposal));
  const secret = before.find(({ kind, state }) => kind !== "rebalance" && state !== "announced");
  if (!secret) return;
  throw new Refusal(
    "conflict",
    `These weights count on “${secret.title}”, which is not announced. Publish that first.`,
  );
}

/** The notice of a proposal that is fit to publish. */
export async function checkedNotice(index: LoadedIndex, proposal: AnyProposal): Promise<Notice> {
  requireCurrent(await findDifferences(index, proposal));
  await requireNothingLeaked(index, proposal);
  return noticeOf(proposal.content, proposal.contentHash, (await getWorkspace()).sample);
}

interface Release {
  proposal: AnyProposal;
  notice: Notice;
  releasedAt: string;
  /** The family's announcement that carries it. */
  partOf?: string;
}

/** Stores a notice, and gives its reference. */
export async function release(
  transaction: Transaction,
  actor: Actor,
  { proposal, notice, releasedAt, partOf }: Release,
): Promise<string> {
  const { id, indexSymbol, amendsId, contentHash } = proposal;
  const amended = amendsId
    ? await transaction.proposal.findUniqueOrThrow({ where: { id: amendsId }, include: WITH_REFERENCE })
    : null;
  const supersedes = amended?.announcement?.reference;
  const reference = await storeNotice(transaction, { notice, proposalId: id, releasedAt, supersedes, partOf });
  await transaction.proposal.update({ where: { id }, data: { state: "announced" } });
  await appendEvent(transaction, actor, {
    type: "proposal.published",
    ...eventSubject(proposal),
    reference,
    contentHash,
  });
  if (amended) await supersede(transaction, actor, amended);
  await touchIndex(transaction, indexSymbol);
  return reference;
}

/** Releases the notice of an approved proposal, once, and gives its reference. */
export async function publishProposal(actor: Actor, input: ReadProposal): Promise<string> {
  const read = validate(readProposalSchema, input);
  authorise(actor, "publish");
  return actOnProposal(read, "publish", async (proposal, index) => {
    const notice = await checkedNotice(index, proposal);
    const enact = isMotion(proposal) ? await planEnactment(actor, index, proposal) : null;
    return async (transaction) => {
      const reference = await release(transaction, actor, { proposal, notice, releasedAt: new Date().toISOString() });
      await enact?.(transaction, reference);
      return reference;
    };
  });
}
