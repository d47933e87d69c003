import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { publishFamilyAction } from "@/app/(committee)/families/actions";
import { FamilyNoticeScreen } from "@/components/families/family-notice-screen";
import { getFamilyReview } from "@/lib/server/families/get-family-review";
import { previewFamilyNotice } from "@/lib/server/families/preview-family-notice";
import { queryOf } from "@/lib/server/web/page-props";

export const metadata: Metadata = { title: "Family announcement" };

export default committeePage<"family">(async (user, props) => {
  const family = decodeURIComponent((await props.params).family);
  const month = (await queryOf(props)).get("month") ?? (await getFamilyReview(user, { family })).month;
  const preview = await previewFamilyNotice(user, { family, month });
  return <FamilyNoticeScreen preview={preview} user={user} publish={publishFamilyAction} />;
});
