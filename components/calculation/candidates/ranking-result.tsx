"use client";

import type { ReactNode } from "react";
import { RuleText } from "@/components/record/indices/rule-text";
import { TextButton } from "@/components/ui/buttons";
import { Card, Empty, Part, Warnings } from "@/components/ui/card";
import { ExportButton } from "@/components/ui/export-button";
import { Strip, type StripItem } from "@/components/ui/strip";
import { useUrlState } from "@/components/ui/use-url-state";
import { formatDate, formatNumber, inWords } from "@/lib/core/format";
import type { CandidatesQuery, CandidatesView, RankingView } from "@/lib/views/calculation/candidates";
import { CandidateCard } from "./candidate-card";
import { Exclusions } from "./exclusions";
import { rankingSheet, RankingTable } from "./ranking-table";
import { WhyNotCard, WhyNotSearch } from "./why-not";

const FIRST_ROWS = 15;

function funnelFigures(
  { listedCount, outsiderCount, candidates, group }: RankingView,
  removed: string | null,
): StripItem[] {
  const stopped = outsiderCount - candidates.length;
  const passing = candidates.filter(({ passes }) => passes).length;
  const pass = (count: number): string => (count === 1 ? "passes" : "pass");
  const inGroup = {
    figure: candidates.filter(({ sameGroup }) => sameGroup).length,
    caption: `in ${removed}’s sector, tried first`,
  };
  return [
    { figure: formatNumber(listedCount), caption: "listed securities" },
    { figure: formatNumber(outsiderCount), caption: "not constituents" },
    {
      figure: candidates.length,
      caption: (
        <>
          {pass(candidates.length)} every screen
          {stopped > 0 && (
            <>
              {" "}
              ·{" "}
              <a className="nowrap" href="#funnel">
                {formatNumber(stopped)} {stopped === 1 ? "doesn’t" : "don’t"}
              </a>
            </>
          )}
        </>
      ),
    },
    ...(group ? [inGroup] : []),
    { figure: passing, caption: `of ${candidates.length} ${pass(passing)} every check` },
  ];
}

interface RankingResultProps {
  view: CandidatesView;
  walk: RankingView;
  query: CandidatesQuery;
  proposeHref: ((symbol: string) => string) | null;
}

export function RankingResult({ view, walk, query, proposeHref }: RankingResultProps): ReactNode {
  const [params, setParams] = useUrlState();
  const { candidates } = walk;
  const removed = view.removed?.symbol ?? null;
  const selected = candidates.find(({ symbol }) => symbol === walk.selected);
  const open = candidates.find(({ symbol }) => symbol === params.get("candidate")) ?? candidates[0];
  const asked = params.get("why");
  const reach = Math.max(
    FIRST_ROWS,
    ...[selected, open].map((candidate) => (candidate ? candidates.indexOf(candidate) + 1 : 0)),
  );
  const shown = params.has("all") ? candidates.length : reach;
  const rankingRule = view.rules.find(({ key }) => key === "walk");
  const ask = (why: string): void => setParams({ why });
  const tools = (
    <>
      <WhyNotSearch date={view.date} onAsk={ask} />
      <ExportButton fileName={`${view.index.symbol}-candidates-${view.date}`} sheet={() => rankingSheet(walk)} />
    </>
  );
  return (
    <>
      <Strip label="From the universe to the candidates" items={funnelFigures(walk, removed)} />
      <div className="split">
        <div className="stack">
          <Card
            title="Candidate ranking"
            note={`Ranked on ${formatDate(walk.rankedOn)}. The score is the sum of the ${inWords(walk.measures.length)} ranks in small type.`}
            actions={tools}
          >
            {candidates.length === 0 ? (
              <Empty>No security passes every screen.</Empty>
            ) : (
              <RankingTable
                walk={walk}
                removed={removed}
                shown={shown}
                open={asked ? undefined : open?.symbol}
                onOpen={(candidate, test) => setParams({ candidate, test, why: null })}
              />
            )}
            {candidates.length > reach && (
              <Part>
                <TextButton onClick={() => setParams({ all: params.has("all") ? null : "yes" })}>
                  {params.has("all") ? "Show fewer" : `Show ${candidates.length - shown} more`}
                </TextButton>
              </Part>
            )}
            {rankingRule && (
              <Part title="How candidates are ranked">
                <RuleText rule={rankingRule} symbol={view.index.symbol} edition={view.edition} />
              </Part>
            )}
          </Card>
          <Warnings items={walk.warnings} />
          <Exclusions walk={walk} onAsk={ask} />
        </div>
        <div className="sticky leads">
          {asked ? (
            <WhyNotCard
              query={query}
              symbol={asked}
              proposeHref={proposeHref}
              onClose={() => setParams({ why: null })}
            />
          ) : (
            open && (
              <CandidateCard
                view={view}
                candidate={open}
                selected={selected}
                checkId={params.get("test")}
                onCheck={(test) => setParams({ test })}
                proposeHref={proposeHref}
              />
            )
          )}
        </div>
      </div>
    </>
  );
}
