import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { committeePage } from "@/app/(committee)/committee-page";
import { previewProposalAction, saveProposalAction } from "@/app/(committee)/proposals/actions";
import { readOf } from "@/components/decisions/proposals/proposal-actions";
import { draftFromRequest } from "@/components/decisions/proposals/proposal-draft";
import { ProposalForm } from "@/components/decisions/proposals/proposal-form";
import { ProposalHeading } from "@/components/decisions/proposals/proposal-heading";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { kindOf } from "@/lib/records/proposal-kinds";
import { listRemovable } from "@/lib/server/calculation/previews/preview-candidates";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";
import { address } from "@/lib/views/addresses";
import { requireStep } from "@/lib/workflow/proposal-states";
import { authorise } from "@/lib/workflow/roles";

export const metadata: Metadata = { title: "Edit a proposal" };

const actions = { preview: previewProposalAction, save: saveProposalAction };

export default committeePage<"id">(async (user, { params }) => {
  authorise(user, "propose");
  const proposal = await getProposal(user, params.id);
  const { index, content, effective, state, title } = proposal;
  requireStep(state, "edit");
  const { form } = kindOf(proposal);
  if (form) redirect(address.motion(index.symbol, form, { edit: proposal.id }));
  const initial = draftFromRequest((content as ProposalContent).request, effective > index.today ? effective : null);
  return (
    <>
      <ProposalHeading
        proposal={proposal}
        here="Edit"
        title={`Edit “${title}”`}
        lede="Saving calculates it again at the latest close, and voids every vote."
      />
      <ProposalForm
        index={index}
        removable={await listRemovable(user, index.symbol)}
        initial={initial}
        editing={readOf(proposal)}
        actions={actions}
      />
    </>
  );
});
