import { statementNotice, type Statement } from "@/lib/records/statement";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/write";
import { getWorkspace } from "@/lib/server/platform/get-workspace";
import type { Actor } from "@/lib/workflow/roles";
import { noticeHashOf, storeNotice, type NoticeEntry } from "./store-notice";

/** Releases a notice that rests on no proposal, and gives its reference. The caller has checked permission. */
export async function releaseStatement(
  transaction: Transaction,
  actor: Actor,
  statement: Statement,
  entry: Pick<NoticeEntry, "commentary" | "supersedes"> = {},
): Promise<string> {
  const { topic, follows, index } = statement;
  const notice = statementNotice(statement, (await getWorkspace(transaction)).sample);
  const reference = await storeNotice(transaction, { ...entry, notice, topic, follows });
  await appendEvent(transaction, actor, {
    type: "proposal.statement-published",
    indexSymbol: index.symbol,
    title: notice.title,
    reference,
    contentHash: notice.contentHash,
    noticeHash: noticeHashOf(notice),
    commentary: entry.commentary ?? "",
  });
  return reference;
}
