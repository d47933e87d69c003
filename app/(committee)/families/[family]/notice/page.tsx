import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { RELEASE_ACTIONS } from "@/app/(committee)/notices/release-actions";
import { Watched } from "@/components/decisions/announcements/watched";
import { FamilyReleaseScreen } from "@/components/decisions/families/family-release-screen";
import { getFamilyReview } from "@/lib/server/decisions/families/get-family-review";
import { previewFamilyAnnouncement } from "@/lib/server/decisions/families/preview-family-announcement";

export const metadata: Metadata = { title: "Family announcement" };

export default committeePage<"family">(async (user, { params, query }) => {
  const family = decodeURIComponent(params.family);
  const month = query.get("month") ?? (await getFamilyReview(user, { family })).month;
  const preview = await previewFamilyAnnouncement(user, { family, month });
  const proposalIds = preview.parts.map(({ proposalId }) => proposalId);
  return (
    <Watched proposalIds={proposalIds} page="The family’s announcement" record={recordExportAction}>
      <FamilyReleaseScreen preview={preview} user={user} actions={RELEASE_ACTIONS} />
    </Watched>
  );
});
