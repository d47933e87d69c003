import { DraftScreen } from "@/components/calculation/rulebook-drafts/draft-screen";
import { startEdit } from "@/lib/server/calculation/rulebook-drafts/start-draft";
import { committeePage } from "../../../committee-page";
import { previewDraftAction, saveRulebookAction } from "../../actions";

export const metadata = { title: "Edit a rulebook" };

const actions = { preview: previewDraftAction, save: saveRulebookAction };

export default committeePage<"symbol">(async (user, { params }) => (
  <DraftScreen start={await startEdit(user, (await params).symbol)} userId={user.id} actions={actions} />
));
