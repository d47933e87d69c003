import { statementText, type Statement } from "@/lib/records/statement";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import {
  announcementHashOf,
  storeAnnouncement,
  type NewAnnouncement,
} from "@/lib/server/record/published/store-announcement";
import type { Actor } from "@/lib/workflow/roles";

/** Releases an announcement that has no proposal, and gives its reference. The caller has checked permission. */
export async function releaseStatement(
  transaction: Transaction,
  actor: Actor,
  statement: Statement,
  entry: Pick<NewAnnouncement, "commentary" | "supersedes"> = {},
): Promise<string> {
  const { topic, follows, index } = statement;
  const notice = statementText(statement, (await getWorkspace(transaction)).sample);
  const reference = await storeAnnouncement(transaction, { ...entry, notice, topic, follows });
  await appendEvent(transaction, actor, {
    type: "proposal.statement-published",
    indexSymbol: index.symbol,
    title: notice.title,
    reference,
    contentHash: notice.contentHash,
    noticeHash: announcementHashOf(notice),
    commentary: entry.commentary ?? "",
  });
  return reference;
}
