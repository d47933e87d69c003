import { committeePage } from "@/app/(committee)/committee-page";
import { saveRuleChangeAction } from "@/app/(committee)/governance/actions";
import { previewProposalAction } from "@/app/(committee)/proposals/actions";
import { RuleChangeForm } from "@/components/decisions/rule-changes/rule-change-form";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { getIndexHeading } from "@/lib/server/calculation/indices/get-index-heading";
import { proposalToEdit } from "@/lib/server/decisions/proposals/write-proposal";
import { startRuleChange } from "@/lib/server/decisions/rule-changes/start-rule-change";
import { authorise } from "@/lib/workflow/roles";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Rule change");

const actions = { preview: previewProposalAction, save: saveRuleChangeAction };

export default committeePage<"symbol">(async (user, { params, query }) => {
  authorise(user, "propose");
  const editing = await proposalToEdit(user, "rule-change", query.get("edit") ?? undefined);
  const index = editing?.index ?? (await getIndexHeading(user, params.symbol));
  const start = await startRuleChange(user, index.symbol, editing?.id);
  return (
    <>
      <IndexPageHeading
        index={index}
        here="Rule change"
        title={
          editing ? `Edit the rule change for ${index.symbol}` : `Propose a change to the rules of ${index.symbol}`
        }
        lede={`This becomes a new edition, after the ${start.replaces} edition. Earlier days keep their rules, and nothing is public before a consultation or the announcement.`}
      />
      <RuleChangeForm indexSymbol={index.symbol} userId={user.id} start={start} editing={editing} actions={actions} />
    </>
  );
});
