import { committeePage } from "@/app/(committee)/committee-page";
import { DraftScreen } from "@/components/calculation/rulebook-drafts/draft-screen";
import { startCopy } from "@/lib/server/calculation/rulebook-drafts/start-draft";
import { previewDraftAction, saveRulebookAction } from "../actions";

export const metadata = { title: "Your own index" };

const actions = { preview: previewDraftAction, save: saveRulebookAction };

export default committeePage(async (user, { query }) => {
  const start = await startCopy(user, query.get("from") || null);
  return <DraftScreen start={start} userId={user.id} actions={actions} />;
});
