import { redirect } from "next/navigation";
import { committeePage } from "@/app/(committee)/committee-page";
import { previewCandidatesAction } from "@/app/(committee)/indices/actions";
import { CandidatesScreen } from "@/components/calculation/candidates/candidates-screen";
import { getIndexHeading } from "@/lib/server/calculation/indices/get-index-heading";
import { listRemovable, previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { outcomeOf } from "@/lib/server/platform/log";
import { address } from "@/lib/views/addresses";
import { candidatesQuery } from "@/lib/views/calculation/candidates";
import { can } from "@/lib/workflow/roles";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Candidates");

export default committeePage<"symbol">(async (user, { params, query: search }) => {
  const index = await getIndexHeading(user, params.symbol);
  if (index.upkeep !== "walk") redirect(address.review(index.symbol));
  const removable = await listRemovable(user, index.symbol);
  const query = candidatesQuery(index.symbol, search, removable);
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
