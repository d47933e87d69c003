"use client";

import type { ReactNode } from "react";
import { indexCrumbs, IndexPageHeading, UnlaunchedTabs } from "@/components/record/indices/index-page-heading";
import { Card, Part, TextCallout } from "@/components/ui/card";
import { Options } from "@/components/ui/fields";
import { useHydrated } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Preview } from "@/components/ui/preview";
import type { Action } from "@/components/ui/requests";
import { usePreview } from "@/components/ui/use-preview";
import { useUrlState } from "@/components/ui/use-url-state";
import { capitalise, counted, formatDay, formatMonth } from "@/lib/core/format";
import type { Outcome } from "@/lib/core/problems";
import { reviewSentence } from "@/lib/records/proposal-wording";
import { address } from "@/lib/views/addresses";
import { reviewQuery, type ReviewQuery, type ReviewResult, type ReviewView } from "@/lib/views/calculation/review";
import { reviewNoun } from "@/lib/views/record/index-overview";
import { can, type Actor } from "@/lib/workflow/roles";
import { AssumptionsField } from "../candidates/assumptions-field";
import { BlanksList, type EnterValues } from "./blanks-panel";
import { ReviewResultCards } from "./review-result";

interface ReviewScreenProps {
  /** The index and its calendar, whatever the address asks for. */
  subject: Omit<ReviewView, "result">;
  first: { query: ReviewQuery; outcome: Outcome<ReviewView> };
  user: Actor;
  actions: { preview: Action<ReviewQuery, ReviewView>; enterValues: EnterValues };
}

function ledeOf(result: ReviewResult, isScheduled: boolean): string {
  const { selection, constituents, hasMembers, turnover } = result;
  const moves = hasMembers
    ? reviewSentence(selection, constituents.length, turnover)
    : `It would start with ${counted(constituents.length, "constituent")}.`;
  const { reference, weighting, effective } = result.dates;
  return isScheduled
    ? `${moves} Data of ${formatDay(reference)}, weights of ${formatDay(weighting)}, in effect before the open on ${formatDay(effective)}.`
    : moves;
}

function NextStep({
  subject: { symbol, index, next },
  user,
  assume,
}: Pick<ReviewScreenProps, "subject" | "user"> & { assume: string[] }): ReactNode {
  const way = (href: string, label: string): ReactNode => (
    <Link className="button primary" href={href}>
      {label}
    </Link>
  );
  if (!index) return can(user, "launch") && way(address.launch(symbol), `Launch ${symbol}`);
  if (next?.proposal) return way(address.proposal(next.proposal.id), "Open the proposal");
  const isDue = next && next.weighting <= index.closedThrough && can(user, "propose");
  return isDue && way(address.propose(symbol, { month: next.month, assume }), `Propose for ${formatMonth(next.month)}`);
}

export function ReviewScreen({ subject, first, user, actions }: ReviewScreenProps): ReactNode {
  const { symbol, index, months } = subject;
  const [params, setParams] = useUrlState();
  const hydrated = useHydrated();
  const query = reviewQuery(symbol, params);
  const { data: outcome, isFetching, refetch } = usePreview("review", actions.preview, query, { first });
  const result = outcome?.ok ? outcome.value.result : outcome;
  const shown = result?.ok ? result.value : null;
  const enterValues: EnterValues = (input) => actions.enterValues(input).finally(() => void refetch());

  const noun = index ? reviewNoun(index) : "preview";
  const controls = (
    <>
      {months.length > 0 && (
        <select
          className="input"
          aria-label="Month"
          disabled={!hydrated}
          value={query.month ?? ""}
          onChange={({ target }) => setParams({ month: target.value || null })}
        >
          <option value="">As of any day</option>
          <Options of={months.map((month) => [month, formatMonth(month)])} />
        </select>
      )}
      {!query.month && (
        <input
          type="date"
          className="input"
          aria-label="As of"
          disabled={!hydrated}
          defaultValue={query.date ?? subject.date}
          onChange={({ target }) => setParams({ date: target.value || null })}
        />
      )}
      <NextStep subject={subject} user={user} assume={query.assumptions} />
    </>
  );
  const when =
    shown && (query.month ? ` for ${formatMonth(query.month)}` : ` as of ${formatDay(shown.dates.weighting)}`);
  const heading = {
    title: `A ${noun} of ${symbol}${when ?? ""}`,
    lede: shown && ledeOf(shown, query.month !== null),
    actions: controls,
  };
  const blanks = outcome?.ok ? outcome.value.blanks : [];
  const missingData = (
    <Card>
      <Part title="Missing data" note="Missing data blocks an addition, but never removes a constituent.">
        {outcome?.ok && (
          <BlanksList
            blanks={blanks}
            date={outcome.value.reference}
            enterValues={can(user, "import") ? enterValues : null}
          />
        )}
      </Part>
      <Part title="Assumptions" note="One value for every blank in a field. It is recorded on the proposal.">
        <AssumptionsField
          firstField={blanks.findLast(({ field }) => field)?.field}
          assumptions={query.assumptions}
          onChange={(assume) => setParams({ assume })}
        />
      </Part>
    </Card>
  );
  return (
    <>
      {index ? (
        <IndexPageHeading index={index} here={capitalise(noun)} {...heading} />
      ) : (
        <PageHeading
          crumbs={indexCrumbs(subject, "Preview")}
          context="Not launched"
          tabs={<UnlaunchedTabs symbol={symbol} />}
          {...heading}
        />
      )}
      {index && query.month && shown && shown.dates.effective <= index.closedThrough && (
        <TextCallout tone="accent" title={`This ${noun} is in the past`}>
          These figures apply the rules alone to today’s data, without the committee’s judgments or assumptions. What
          was decided is in its <Link href="/proposals">proposal</Link> and its announcement.
        </TextCallout>
      )}
      <Preview outcome={result} busy={isFetching} empty="">
        {(value) => <ReviewResultCards result={value} symbol={symbol} aside={missingData} />}
      </Preview>
      {!shown && missingData}
    </>
  );
}
