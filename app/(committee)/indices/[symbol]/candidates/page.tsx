import { committeePage } from "@/app/(committee)/committee-page";
import { previewCandidatesAction } from "@/app/(committee)/indices/actions";
import { CandidatesScreen } from "@/components/candidates/candidates-screen";
import { listRemovable, previewCandidates } from "@/lib/server/candidates/preview-candidates";
import { getIndexHeading } from "@/lib/server/indices/get-index-heading";
import { outcomeOf } from "@/lib/server/log";
import { queryOf } from "@/lib/server/web/page-props";
import { candidatesQuery } from "@/lib/views/candidates";
import { can } from "@/lib/workflow/roles";
import { indexTitle } from "../index-title";
import { redirect } from "next/navigation";
import { address } from "@/lib/views/addresses";

export const generateMetadata = indexTitle("Candidates");

export default committeePage<"symbol">(async (user, props) => {
  const index = await getIndexHeading(user, (await props.params).symbol);
  if (index.upkeep !== "walk") redirect(address.review(index.symbol));
  const removable = await listRemovable(user, index.symbol);
  const query = candidatesQuery(index.symbol, await queryOf(props), removable);
  const first = { query, outcome: await outcomeOf(() => previewCandidates(user, query)) };
  return (
    <CandidatesScreen
      index={index}
      removable={removable}
      first={first}
      mayPropose={can(user, "propose")}
      preview={previewCandidatesAction}
    />
  );
});
