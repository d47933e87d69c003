import type { Metadata } from "next";
import { Watched } from "@/components/decisions/announcements/watched";
import { FamilyNoticeScreen } from "@/components/decisions/families/family-notice-screen";
import { getFamilyReview } from "@/lib/server/decisions/families/get-family-review";
import { previewFamilyNotice } from "@/lib/server/decisions/families/preview-family-notice";
import { queryOf } from "@/lib/server/host/web/page-props";
import { committeePage } from "../../../committee-page";
import { recordExportAction } from "../../../notices/actions";
import { RELEASE_ACTIONS } from "../../../notices/release-actions";

export const metadata: Metadata = { title: "Family announcement" };

export default committeePage<"family">(async (user, props) => {
  const family = decodeURIComponent((await props.params).family);
  const month = (await queryOf(props)).get("month") ?? (await getFamilyReview(user, { family })).month;
  const preview = await previewFamilyNotice(user, { family, month });
  const proposalIds = preview.parts.map(({ proposalId }) => proposalId);
  return (
    <Watched proposalIds={proposalIds} page="The family’s announcement" record={recordExportAction}>
      <FamilyNoticeScreen preview={preview} user={user} actions={RELEASE_ACTIONS} />
    </Watched>
  );
});
