import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { RELEASE_ACTIONS } from "@/app/(committee)/notices/release-actions";
import { StatementScreen } from "@/components/decisions/announcements/statement-screen";
import { previewStatement } from "@/lib/server/decisions/statements/publish-statement";

export const metadata: Metadata = { title: "Announcement" };

export default committeePage<"symbol">(async (user, { params, query }) => {
  const topic = query.get("topic") ?? "";
  const draft = await previewStatement(user, { indexSymbol: params.symbol, topic });
  return <StatementScreen draft={draft} user={user} actions={RELEASE_ACTIONS} />;
});
