"use client";

import type { ReactNode } from "react";
import { Bullets, Callout, EmptyCard, Panel, TextCallout } from "@/components/ui/card";
import { ExportLinks } from "@/components/ui/export-button";
import { Options } from "@/components/ui/fields";
import { ActButton } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import type { Action } from "@/components/ui/requests";
import { useUrlState } from "@/components/ui/use-url-state";
import { capitalise, formatDay } from "@/lib/core/format";
import {
  dayFor,
  intradayAddress,
  LIVE_SOURCES,
  type IntradayOverview,
  type LiveDayView,
} from "@/lib/views/calculation/intraday";
import { sourceText } from "./live-words";
import { ReplayForm } from "./replay-form";
import { TickCountsPanel } from "./tick-counts";
import { useLive } from "./use-live";
import type { ReplayActions } from "./use-replay";
import { ValuesTable } from "./values-table";

type Actions = ReplayActions & { discard: Action<string> };

function DayHeading({ day, actions }: { day: LiveDayView; actions: Actions | null }): ReactNode {
  const standing = day.running ? `running, at ${day.clock} ET` : "ended";
  const short = day.earlyClose ? ` The market closes early for ${day.earlyClose}.` : "";
  const controls = (
    <>
      {actions && day.running && day.source !== "feed" && <ActButton act={actions.stop}>Stop</ActButton>}
      {actions && !day.realTime && (!day.running || day.source === "feed") && (
        <ActButton act={() => actions.discard(day.id)}>Discard</ActButton>
      )}
      <span className="soft small">Every value</span>
      <ExportLinks href={intradayAddress.values(day.id)} of="Every value of the day" />
    </>
  );
  const note = <span className="numerals">{`${capitalise(sourceText(day))}; ${standing}.${short}`}</span>;
  return <Panel title={formatDay(day.date)} note={note} actions={controls} />;
}

function NoDay({ launched }: { launched: boolean }): ReactNode {
  return (
    <EmptyCard>
      {launched ? (
        "No trades have come in. Values appear here as soon as a feed sends trades or a replay starts."
      ) : (
        <>
          An index has intraday values once it is launched. <Link href="/indices">Launch one</Link>.
        </>
      )}
    </EmptyCard>
  );
}

interface IntradayScreenProps {
  overview: IntradayOverview;
  /** Null for somebody who may not replay. */
  actions: Actions | null;
  children: ReactNode;
}

export function IntradayScreen({ overview, actions, children }: IntradayScreenProps): ReactNode {
  const [params, setParams] = useUrlState();
  const live = useLive(overview.days, overview.nextOpens.length > 0);
  const day = live.days.find(({ id }) => id === params.get("day")) ?? dayFor(live.days);
  const picker = live.days.length > 1 && (
    <select
      className="input"
      aria-label="Day shown"
      value={day?.id}
      onChange={({ target }) => setParams({ day: target.value })}
    >
      <Options
        of={live.days.map(({ id, date, source }) => [id, `${formatDay(date)}: ${LIVE_SOURCES[source].toLowerCase()}`])}
      />
    </select>
  );
  return (
    <>
      <PageHeading
        title="Intraday"
        lede="Each index's price level during the day, at its rulebook's frequency and hours."
        actions={picker}
      />
      {live.lost && (
        <TextCallout tone="breach" title="✕ The connection is lost">
          These values are not updating. The page keeps trying; if you are signed out, reload it.
        </TextCallout>
      )}
      <div className="split">
        <div className="stack">
          {day ? <DayHeading day={day} actions={actions} /> : <NoDay launched={overview.nextOpens.length > 0} />}
          {day && day.leftOut.length > 0 && (
            <Callout tone="near" title="△ Without intraday values">
              <Bullets items={day.leftOut.map(({ symbol, reason }) => `${symbol}: ${reason}`)} />
            </Callout>
          )}
          {day && <ValuesTable day={day} live={live} />}
        </div>
        <div className="stack">
          {day && <TickCountsPanel day={day} />}
          {actions ? (
            <ReplayForm nextOpens={overview.nextOpens} actions={actions} />
          ) : (
            <Panel title="Replay a day" note="An analyst or an administrator can replay a day's trades." />
          )}
          {children}
        </div>
      </div>
    </>
  );
}
