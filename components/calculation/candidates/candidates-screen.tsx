"use client";

import type { ReactNode } from "react";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { Callout, Panel } from "@/components/ui/card";
import { useHydrated } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { Preview } from "@/components/ui/preview";
import type { Action } from "@/components/ui/requests";
import { usePreview } from "@/components/ui/use-preview";
import { useUrlState } from "@/components/ui/use-url-state";
import { formatDay, listed } from "@/lib/core/format";
import type { Outcome } from "@/lib/core/problems";
import { address } from "@/lib/views/addresses";
import {
  candidatesQuery,
  type CandidatesQuery,
  type CandidatesView,
  type Removable,
} from "@/lib/views/calculation/candidates";
import type { IndexHeading } from "@/lib/views/record/index-overview";
import { AssumptionsField } from "./assumptions-field";
import { RankingResult } from "./ranking-result";
import { rankingHeadline } from "./ranking-wording";
import { RemovableOptions } from "./removable-options";

interface CandidatesScreenProps {
  index: IndexHeading;
  removable: Removable[];
  first: { query: CandidatesQuery; outcome: Outcome<CandidatesView> };
  mayPropose: boolean;
  preview: Action<CandidatesQuery, CandidatesView>;
}

function Circumstances({ view: { proposed, foreseen, date, index } }: { view: CandidatesView }): ReactNode {
  if (date < index.closedThrough)
    return (
      <Callout tone="accent" title={`Historical view, as of ${formatDay(date)}. Proposals use the latest close.`} />
    );
  if (!proposed && foreseen.length === 0) return null;
  return (
    <Callout tone="accent">
      {proposed && (
        <p>
          A proposal is open already: <Link href={address.proposal(proposed.id)}>{proposed.title}</Link>.
        </p>
      )}
      {foreseen.length > 0 && (
        <p>
          The checks include approved changes that take effect earlier: {listed(foreseen.map(({ title }) => title))}.
        </p>
      )}
    </Callout>
  );
}

export function CandidatesScreen({ index, removable, first, mayPropose, preview }: CandidatesScreenProps): ReactNode {
  const [params, setParams] = useUrlState();
  const hydrated = useHydrated();
  const query = candidatesQuery(index.symbol, params, removable);
  const { data: outcome, isFetching } = usePreview("candidates", preview, query, { first });
  const view = outcome?.ok ? outcome.value : null;
  const ranking = outcome?.ok ? outcome.value.walk : outcome;
  const selected = ranking?.ok ? ranking.value.selected : null;
  const remove = view?.removed?.symbol;
  const proposeHref =
    mayPropose && view?.date === index.closedThrough && !view.proposed
      ? (add: string): string => address.propose(index.symbol, { remove, add, assume: query.assumptions })
      : null;

  const controls = (
    <>
      <label className="inline-field">
        Remove
        <select
          className="input"
          disabled={!hydrated}
          value={query.remove ?? ""}
          onChange={({ target }) => setParams({ remove: target.value, candidate: null, test: null })}
        >
          <RemovableOptions removable={view?.removable ?? removable} chosen={query.remove} />
        </select>
      </label>
      <label className="inline-field">
        As of
        <input
          type="date"
          className="input"
          disabled={!hydrated}
          min={index.launchedOn}
          max={index.closedThrough}
          defaultValue={query.date ?? index.closedThrough}
          onChange={({ target }) => setParams({ date: target.value || null })}
        />
      </label>
      {proposeHref && selected && (
        <Link className="button primary" href={proposeHref(selected)}>
          Propose {selected}
          {remove && ` for ${remove}`}
        </Link>
      )}
    </>
  );
  return (
    <>
      <IndexPageHeading
        index={index}
        here="Candidates"
        {...(view ? rankingHeadline(view) : { title: "Candidates" })}
        actions={controls}
      />
      {view && <Circumstances view={view} />}
      <Preview outcome={ranking} busy={isFetching} empty="">
        {(result) => view && <RankingResult view={view} walk={result} query={query} proposeHref={proposeHref} />}
      </Preview>
      <Panel
        title="Assumptions"
        note="A security with missing data cannot pass the screen that needs it. Your assumptions are recorded on the proposal."
      >
        <AssumptionsField assumptions={query.assumptions} onChange={(assume) => setParams({ assume })} />
      </Panel>
    </>
  );
}
