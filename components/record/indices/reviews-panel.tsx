import type { ReactNode } from "react";
import { CompactLink } from "@/components/ui/buttons";
import { Card, Part } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { formatDay, formatMonth } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { reviewNoun, type IndexHeading, type OwedReview } from "@/lib/views/record/index-overview";
import { can, type Actor } from "@/lib/workflow/roles";
import { StateBadge } from "../proposals/state-badge";
import { DeferDialog, type Defer } from "./defer-dialog";

interface ReviewsPanelProps {
  index: IndexHeading;
  reviews: OwedReview[];
  user: Actor;
  defer: Defer;
}

export function ReviewsPanel({ index, reviews, user, defer }: ReviewsPanelProps): ReactNode {
  return (
    <Card>
      {reviews.slice(0, 2).map((review) => {
        const { month, proposal, weighting, announcement, effective, movedFrom } = review;
        const mayPrepare = !proposal && weighting <= index.closedThrough && can(user, "propose");
        const mayDefer = proposal?.state !== "announced" && can(user, "publish");
        const dates = {
          "Weights set": formatDay(weighting),
          "Announcement due": formatDay(announcement),
          "In effect": formatDay(effective),
          "Moved from": movedFrom && formatDay(movedFrom),
        };
        return (
          <Part
            key={month}
            title={`${formatMonth(month)} ${reviewNoun(index)}`}
            actions={proposal && <StateBadge state={proposal.state} />}
          >
            <Facts items={dates} />
            {(proposal || mayPrepare || mayDefer) && (
              <div className="cluster">
                {proposal && <CompactLink href={address.proposal(proposal.id)}>Open the proposal</CompactLink>}
                {proposal?.state === "announced" && effective > index.today && can(user, "propose") && (
                  <CompactLink href={address.motion(index.symbol, "postponement", { change: proposal.id })}>
                    Postpone or cancel
                  </CompactLink>
                )}
                {mayPrepare && (
                  <Link className="button compact primary" href={address.propose(index.symbol, { month })}>
                    Prepare the {reviewNoun(index)}
                  </Link>
                )}
                {mayDefer && <DeferDialog index={index} review={review} defer={defer} />}
              </div>
            )}
          </Part>
        );
      })}
    </Card>
  );
}
