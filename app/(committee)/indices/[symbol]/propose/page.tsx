import { committeePage } from "@/app/(committee)/committee-page";
import { previewProposalAction, saveProposalAction } from "@/app/(committee)/proposals/actions";
import { draftFromAddress, draftFromRequest } from "@/components/decisions/proposals/proposal-draft";
import { ProposalForm } from "@/components/decisions/proposals/proposal-form";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { formatMonth } from "@/lib/core/format";
import { isMonth } from "@/lib/core/market-date";
import { getIndexHeading } from "@/lib/server/calculation/indices/get-index-heading";
import { getLaunchAssumptions } from "@/lib/server/calculation/indices/get-launch-assumptions";
import { listRemovable } from "@/lib/server/calculation/previews/preview-candidates";
import { getChange } from "@/lib/server/decisions/proposals/get-proposal";
import { reviewNoun } from "@/lib/views/record/index-overview";
import { authorise } from "@/lib/workflow/roles";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Propose");

const actions = { preview: previewProposalAction, save: saveProposalAction };

export default committeePage<"symbol">(async (user, { params, query }) => {
  authorise(user, "propose");
  const index = await getIndexHeading(user, params.symbol);
  if (query.has("month") && !query.has("assume")) {
    for (const assumption of await getLaunchAssumptions(user, index.symbol)) query.append("assume", assumption);
  }
  const amendsId = query.get("amends");
  const amended = amendsId ? await getChange(user, amendsId) : null;
  const initial = amended
    ? { ...draftFromRequest(amended.content.request, amended.effective), amends: amended.id }
    : draftFromAddress(query);
  const subject =
    initial.month && isMonth(initial.month)
      ? `the ${formatMonth(initial.month)} ${reviewNoun(index)}`
      : "a change of constituents";
  const title = amended ? `Amend “${amended.title}”` : `Propose ${subject}`;
  const lede = amended
    ? "The announced change stands until this one is approved and its own announcement is published."
    : "The figures follow the form. Nothing is saved until you send it.";
  return (
    <>
      <IndexPageHeading index={index} here="Propose" title={title} lede={lede} />
      <ProposalForm
        key={JSON.stringify(initial)}
        index={index}
        removable={await listRemovable(user, index.symbol)}
        initial={initial}
        actions={actions}
      />
    </>
  );
});
