import { committeePage } from "@/app/(committee)/committee-page";
import { DraftScreen } from "@/components/calculation/rulebook-drafts/draft-screen";
import { startCopy } from "@/lib/server/calculation/rulebook-drafts/start-draft";
import { queryOf } from "@/lib/server/host/web/page-props";
import { previewDraftAction, saveRulebookAction } from "../actions";

export const metadata = { title: "Your own index" };

const actions = { preview: previewDraftAction, save: saveRulebookAction };

export default committeePage(async (user, props) => {
  const start = await startCopy(user, (await queryOf(props)).get("from") || null);
  return <DraftScreen start={start} userId={user.id} actions={actions} />;
});
