import type { ReactNode } from "react";
import { ReferenceLink } from "@/components/record/announcements/announcement-links";
import { ListingsTable } from "@/components/record/announcements/listings-table";
import { CompactLink } from "@/components/ui/buttons";
import { Card, Panel } from "@/components/ui/card";
import { counted, formatDate, formatInstant } from "@/lib/core/format";
import { addMonths } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { withQuery } from "@/lib/views/addresses";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import { RANGES, type PublicIndex, type Range } from "@/lib/views/publishing/public-index";
import { isStillToCome, type Listing } from "@/lib/views/record/archive";
import type { PublishedLevel } from "@/lib/views/record/published-levels";
import { ClosesTable } from "./closes-table";
import { HistoryChart } from "./history-chart";
import { PublicIndexHeading } from "./public-index-heading";
import { LatestLevels, PublicationWarnings } from "./publication-warnings";

const MONTHS: Record<Range, number | null> = { "3m": 3, "1y": 12, "5y": 60, all: null };

interface LevelsScreenProps {
  index: PublicIndex;
  levels: PublishedLevel[];
  notices: Listing[];
  range: string | null;
  to: string | null;
}

/** Restatements and holds of the past, which the latest closes no longer show. */
function PastEvents({ index, levels }: Pick<LevelsScreenProps, "index" | "levels">): ReactNode {
  const restated = levels.flatMap(({ date, restatedFrom }) =>
    restatedFrom.map(({ reference }) => ({ date, reference })),
  );
  const { pastHolds } = index.publication;
  if (restated.length + pastHolds.length === 0) return null;
  return (
    <Panel title="Restatements and delays">
      <ul className="stack tight">
        {[...groupBy(restated, ({ reference }) => reference)].reverse().map(([reference, days]) => (
          <li key={reference}>
            <ReferenceLink reference={reference} /> restated {counted(days.length, "close")} from{" "}
            {formatDate(days[0]?.date ?? "")}.
          </li>
        ))}
        {pastHolds.map(({ kind, from, reason, heldAt, liftedAt }) => (
          <li key={heldAt} className="typed">
            Levels from {formatDate(from)} were {kind} until {formatInstant(liftedAt ?? heldAt)}: {reason}
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function LevelsScreen({ index, levels, notices, range: wanted, to }: LevelsScreenProps): ReactNode {
  const { symbol, description, latest, launchedOn } = index;
  const startOf = (each: Range): string => (MONTHS[each] ? addMonths(latest.date, -MONTHS[each]) : launchedOn);
  const ranges = (Object.keys(RANGES) as Range[]).filter((each) => each === "all" || startOf(each) > launchedOn);
  const range = ranges.find((each) => each === wanted) ?? ranges.find((each) => each === "1y") ?? "all";
  const start = startOf(range);
  const home = publicAddress.index(symbol);
  const coming = notices.filter((announcement) => isStillToCome(announcement, latest.date));
  const choices = ranges.map((each) => (
    <CompactLink
      key={each}
      href={withQuery(home, { range: each, to })}
      aria-current={each === range ? "true" : undefined}
      scroll={false}
    >
      {RANGES[each]}
    </CompactLink>
  ));
  return (
    <>
      <PublicIndexHeading index={index} lede={description} />
      <PublicationWarnings index={index} />
      <LatestLevels index={index} />
      <Panel title="Levels" actions={ranges.length > 1 && choices}>
        <HistoryChart levels={levels.filter(({ date }) => date >= start)} />
      </Panel>
      {coming.length > 0 && (
        <Card title="Announced, and still to take effect">
          <ListingsTable listings={coming} />
        </Card>
      )}
      <ClosesTable {...{ symbol, levels, to }} hrefTo={(date) => withQuery(home, { range: wanted, to: date })} />
      <PastEvents index={index} levels={levels} />
    </>
  );
}
