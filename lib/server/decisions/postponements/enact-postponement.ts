import { defined } from "@/lib/core/invariant";
import { announcementTextOf } from "@/lib/records/announcement";
import type { PostponementContent } from "@/lib/records/postponement";
import { recordDeferral } from "@/lib/server/calculation/indices/defer-review";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/write";
import { getWorkspace } from "@/lib/server/platform/get-workspace";
import { requireUnchanged, touchIndex } from "@/lib/server/record/indices/load-index";
import { postponeOrCancel } from "@/lib/server/record/proposals/change-proposal";
import type { LoadedMotion } from "@/lib/server/record/proposals/proposal-records";
import type { Actor } from "@/lib/workflow/roles";
import { announcementHashOf, currentReference, storeAnnouncement } from "../announcements/store-announcement";
import type { Enactment } from "../kinds/kind-rules";
import type { PlannedMove } from "./plan-move";

type Motion = LoadedMotion<PostponementContent>;

/** The topic of the notices that go out beside a postponement's own. */
export const WITH_FAMILY = "postponed with its family";

async function moveChange(
  transaction: Transaction,
  actor: Actor,
  { change, move }: PlannedMove,
  by: { motionId: string; reference: string },
): Promise<void> {
  const { id, indexSymbol, month } = change;
  const { from, to } = move;
  if (month) await recordDeferral(transaction, { indexSymbol, month, effective: to, reason: `By ${by.reference}` });
  await postponeOrCancel(transaction, actor, id, { from, to, ...by });
}

/** A fund follows one index, so each has its own notice, in the words approved and under the same hash. */
async function releaseBeside(
  transaction: Transaction,
  actor: Actor,
  { content, contentHash }: Motion,
  changeId: string,
  lead: string,
): Promise<string> {
  const { index, wording, follows } = defined(
    content.result.others.find((other) => other.changeId === changeId),
    "an index that is postponed",
  );
  const { releasedAt, commentary } = await transaction.announcement.findUniqueOrThrow({ where: { reference: lead } });
  const notice = announcementTextOf(
    { ...content, index, wording },
    contentHash,
    (await getWorkspace(transaction)).sample,
  );
  const reference = await storeAnnouncement(transaction, {
    notice,
    supersedes: follows,
    topic: WITH_FAMILY,
    releasedAt,
    commentary,
  });
  const published = {
    indexSymbol: index.symbol,
    title: notice.title,
    reference,
    contentHash,
    noticeHash: announcementHashOf(notice),
    commentary: commentary ?? "",
  };
  await appendEvent(transaction, actor, { type: "proposal.statement-published", ...published });
  return reference;
}

export function enactPostponement(
  actor: Actor,
  motion: Motion,
  [lead, ...others]: [PlannedMove, ...PlannedMove[]],
): Enactment {
  const motionId = motion.id;
  return async (transaction, reference) => {
    const supersedes = await currentReference(transaction, lead.move.follows);
    await transaction.announcement.update({ where: { reference }, data: { supersedes } });
    await moveChange(transaction, actor, lead, { motionId, reference });
    for (const other of others) {
      await requireUnchanged(transaction, other.index);
      const own = await releaseBeside(transaction, actor, motion, other.change.id, reference);
      await moveChange(transaction, actor, other, { motionId, reference: own });
      await touchIndex(transaction, other.change.indexSymbol);
    }
  };
}
