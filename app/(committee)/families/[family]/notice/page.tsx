import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { RELEASE_ACTIONS } from "@/app/(committee)/notices/release-actions";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { Watched } from "@/components/notices/watched";
import { FamilyNoticeScreen } from "@/components/families/family-notice-screen";
import { getFamilyReview } from "@/lib/server/families/get-family-review";
import { previewFamilyNotice } from "@/lib/server/families/preview-family-notice";
import { queryOf } from "@/lib/server/web/page-props";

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
