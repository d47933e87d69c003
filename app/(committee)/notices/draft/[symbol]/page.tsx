import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { RELEASE_ACTIONS } from "@/app/(committee)/notices/release-actions";
import { StatementScreen } from "@/components/decisions/announcements/statement-screen";
import { previewStatement } from "@/lib/server/decisions/statements/publish-statement";
import { queryOf } from "@/lib/server/host/web/page-props";

export const metadata: Metadata = { title: "Announcement" };

export default committeePage<"symbol">(async (user, props) => {
  const topic = (await queryOf(props)).get("topic") ?? "";
  const draft = await previewStatement(user, { indexSymbol: (await props.params).symbol, topic });
  return <StatementScreen draft={draft} user={user} actions={RELEASE_ACTIONS} />;
});
