import type { ReactNode } from "react";
import { RehearsalBadge } from "@/components/record/indices/index-page-heading";
import { ButtonLink } from "@/components/ui/buttons";
import { Warnings } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Strip, type StripItem } from "@/components/ui/strip";
import { formatDay, formatLongDay, formatMonth, formatPercent } from "@/lib/core/format";
import { familyReviewName } from "@/lib/records/family-announcement";
import { address } from "@/lib/views/addresses";
import { inBatch, type FamilyReviewView } from "@/lib/views/decisions/family";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { Published } from "../announcements/published";
import { CloseFamilyDialog } from "./close-family-dialog";
import type { FamilyActions } from "./family-actions";
import { PreparePanel } from "./prepare-panel";
import { ReviewTables } from "./review-tables";

function figuresOf({ rows, medianTurnover }: FamilyReviewView): StripItem[] {
  const inState = (...states: ProposalState[]): number =>
    rows.filter(({ proposal }) => proposal && states.includes(proposal.state)).length;
  return [
    { figure: `${rows.filter(({ proposal }) => proposal).length} of ${rows.length}`, caption: "Prepared" },
    { figure: rows.filter(({ exceptions }) => exceptions.length > 0).length, caption: "Exceptions" },
    { figure: medianTurnover ? formatPercent(medianTurnover, 1) : "–", caption: "Median turnover" },
    { figure: inState("in-review"), caption: "Awaiting votes" },
    { figure: inState("approved"), caption: "Approved" },
    {
      figure: inState("announced", "effective"),
      caption: inState("effective") > 0 ? "Announced or in effect" : "Announced",
    },
  ];
}

function OtherMonths({ review: { family, month, months } }: { review: FamilyReviewView }): ReactNode {
  if (months.length < 2) return null;
  return (
    <nav className="cluster" aria-label="Reconstitutions">
      {months.map((each) => (
        <Link
          key={each}
          className={each === month ? "button compact primary" : "button compact"}
          href={address.family(family, each)}
          aria-current={each === month ? "page" : undefined}
        >
          {formatMonth(each)}
        </Link>
      ))}
    </nav>
  );
}

interface FamilyScreenProps {
  review: FamilyReviewView;
  user: Actor;
  actions: FamilyActions;
}

export function FamilyScreen({ review, user, actions }: FamilyScreenProps): ReactNode {
  const { family, month, rows, dates, closedThrough, commonWarnings, announcements } = review;
  const mayPublish = can(user, "publish");
  const awaitsYou = inBatch(rows, "in-review").some(({ proposal }) => proposal.mayVote && !proposal.yourVote);
  const announced = rows.find(({ proposal }) => proposal?.state === "announced");
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Indices", href: "/indices" }, { label: family }]}
        context={
          <>
            <RehearsalBadge index={review} /> Closed through {formatDay(closedThrough)}
          </>
        }
        title={familyReviewName(family, month)}
        lede={`Weights at the close of ${formatDay(dates.weighting)}; announcement due ${formatDay(dates.announcement)}; effective before the open on ${formatLongDay(dates.effective)}.`}
        actions={
          <>
            {can(user, "close") && <CloseFamilyDialog review={review} close={actions.close} />}
            {announced && can(user, "propose") && (
              <ButtonLink
                href={address.motion(announced.symbol, "postponement", {
                  change: announced.proposal?.id,
                  family: "yes",
                })}
              >
                Postpone or cancel
              </ButtonLink>
            )}
            {awaitsYou && (
              <a className="button primary" href="#vote">
                Go to your vote
              </a>
            )}
            {inBatch(rows, "approved").length > 0 && (
              <Link className={mayPublish ? "button primary" : "button"} href={address.familyNotice(family, month)}>
                {mayPublish ? "Check and publish the announcement" : "Preview the announcement"}
              </Link>
            )}
          </>
        }
      />
      <OtherMonths review={review} />
      <Strip label="The reconstitution in figures" items={figuresOf(review)} />
      <Published references={announcements} />
      {can(user, "propose") && <PreparePanel key={`prepare ${month}`} review={review} prepare={actions.prepare} />}
      <Warnings items={commonWarnings} />
      <ReviewTables key={`${month} ${user.id}`} review={review} vote={actions.vote} declare={actions.declare} />
    </>
  );
}
