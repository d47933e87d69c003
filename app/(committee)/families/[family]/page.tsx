import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { declareConflictAction } from "@/app/(committee)/proposals/conflict-actions";
import { Watched } from "@/components/decisions/announcements/watched";
import { FamilyScreen } from "@/components/decisions/families/family-screen";
import { getFamilyReview } from "@/lib/server/decisions/families/get-family-review";
import { closeFamilyAction, prepareFamilyAction, voteOnFamilyAction } from "../actions";

export const metadata: Metadata = { title: "Family reconstitution" };

const actions = {
  prepare: prepareFamilyAction,
  close: closeFamilyAction,
  vote: voteOnFamilyAction,
  declare: declareConflictAction,
};

export default committeePage<"family">(async (user, { params, query }) => {
  const family = decodeURIComponent(params.family);
  const month = query.get("month") ?? undefined;
  const review = await getFamilyReview(user, { family, month });
  const proposalIds = review.rows.flatMap(({ proposal }) => proposal?.id ?? []);
  return (
    <Watched proposalIds={proposalIds} page="The family’s reconstitution" record={recordExportAction}>
      <FamilyScreen review={review} user={user} actions={actions} />
    </Watched>
  );
});
