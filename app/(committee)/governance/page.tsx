import type { Metadata } from "next";
import { ConsultationList } from "@/components/consultations/consultation-list";
import { GovernanceHeading } from "@/components/governance/governance-heading";
import { ReviewsDue, ReviewsHeld } from "@/components/governance/methodology-reviews";
import { ProposalsTable } from "@/components/proposals/proposals-table";
import { listRuleMotions } from "@/lib/server/governance/list-rule-motions";
import { getMethodologyReviews } from "@/lib/server/governance/methodology-reviews";
import { listConsultations } from "@/lib/server/published/consultations";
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
      <ReviewsDue subjects={subjects} record={can(user, "review-methodology") ? recordReviewAction : null} />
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
      <ReviewsHeld history={history} />
    </>
  );
});
