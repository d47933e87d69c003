import { defined } from "@/lib/core/problems";
import { announcementTextOf } from "@/lib/records/announcement";
import type { PostponementContent } from "@/lib/records/postponement";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { recordDeferral } from "@/lib/server/record/indices/index-rows";
import { requireUnchanged, touchIndex } from "@/lib/server/record/indices/load-index";
import { postponeOrCancel } from "@/lib/server/record/proposals/change-proposal";
import type { AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { findEntry } from "@/lib/server/record/published/announcements";
import {
  announcementHashOf,
  storeAnnouncement,
  supersedeAnnouncement,
} from "@/lib/server/record/published/store-announcement";
import type { Actor } from "@/lib/workflow/roles";
import type { Enactment } from "../kinds/kind-rules";
import type { PlannedMove } from "./plan-move";

type Motion = AnyProposal<PostponementContent>;

/** The topic of the announcements that go out beside a postponement's own. */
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

/** A fund follows one index, so each has its own announcement, in the words approved and under the same hash. */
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
  const { releasedAt, commentary } = defined(
    await findEntry({ reference: lead }, transaction),
    "the first announcement",
  );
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
    await supersedeAnnouncement(transaction, reference, lead.move.follows);
    await moveChange(transaction, actor, lead, { motionId, reference });
    for (const other of others) {
      await requireUnchanged(transaction, other.index);
      const own = await releaseBeside(transaction, actor, motion, other.change.id, reference);
      await moveChange(transaction, actor, other, { motionId, reference: own });
      await touchIndex(transaction, other.change.indexSymbol);
    }
  };
}
