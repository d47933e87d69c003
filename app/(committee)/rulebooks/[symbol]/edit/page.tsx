import { committeePage } from "@/app/(committee)/committee-page";
import { previewDraftAction, saveRulebookAction } from "@/app/(committee)/rulebooks/actions";
import { DraftScreen } from "@/components/calculation/rulebook-drafts/draft-screen";
import { startEdit } from "@/lib/server/calculation/rulebook-drafts/start-draft";

export const metadata = { title: "Edit a rulebook" };

const actions = { preview: previewDraftAction, save: saveRulebookAction };

export default committeePage<"symbol">(async (user, { params }) => (
  <DraftScreen start={await startEdit(user, params.symbol)} userId={user.id} actions={actions} />
));
