import type { Metadata } from "next";
import { GovernanceHeading } from "@/components/committee/governance/governance-heading";
import { MethodologyReviewsDue, MethodologyReviewsHeld } from "@/components/committee/governance/methodology-reviews";
import { ConsultationList } from "@/components/decisions/consultations/consultation-list";
import { ProposalsTable } from "@/components/record/proposals/proposals-table";
import { getMethodologyReviews } from "@/lib/server/publishing/methodology/methodology-reviews";
import { listConsultations } from "@/lib/server/publishing/site/consultations";
import { listRuleMotions } from "@/lib/server/record/proposals/list-rule-motions";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { recordReviewAction } from "./actions";

export const metadata: Metadata = { title: "Methodologies" };

export default committeePage(async (user) => {
  const { subjects, history } = await getMethodologyReviews(user);
  return (
    <>
      <GovernanceHeading
        title="Methodologies"
        lede="When each is next reviewed, and every change to the rules. An analyst proposes one from an index’s Rules screen."
      />
      <MethodologyReviewsDue subjects={subjects} record={can(user, "review-methodology") ? recordReviewAction : null} />
      <ProposalsTable
        id="rule-changes"
        title="Rule changes and cessations"
        proposals={await listRuleMotions(user)}
        empty="None has been proposed yet."
      />
      <ConsultationList
        title="Consultations"
        consultations={await listConsultations()}
        empty="None has been opened yet."
      />
      <MethodologyReviewsHeld history={history} />
    </>
  );
});
