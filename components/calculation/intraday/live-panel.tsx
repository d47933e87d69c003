"use client";

import { useState, type ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { ExportLinks } from "@/components/ui/export-button";
import { ActButton, Form, SubmitButton } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { Progress } from "@/components/ui/progress";
import { formatDay } from "@/lib/core/format";
import { dayFor, intradayAddress, type IntradayOverview } from "@/lib/views/calculation/intraday";
import { LiveValue } from "./live-value";
import { sourceText } from "./live-words";
import { useLive } from "./use-live";
import { useReplay, type ReplayActions } from "./use-replay";

interface LivePanelProps {
  symbol: string;
  overview: IntradayOverview;
  /** Null for somebody who may not replay. */
  actions: ReplayActions | null;
}

const A_MINUTE_A_SECOND = 60;

function InventButton(props: {
  date: string;
  hidden: boolean;
  actions: ReplayActions;
  onStart: () => void;
}): ReactNode {
  const { progress, replay } = useReplay(props.actions);
  const submit = (): ReturnType<typeof replay> => {
    props.onStart();
    return replay({ date: props.date, speed: A_MINUTE_A_SECOND });
  };
  return (
    <Form className="stack tight unless-empty" submit={submit}>
      {!props.hidden && <Progress state={progress} />}
      {!props.hidden && !progress && (
        <div>
          <SubmitButton className="button compact">Replay an invented day</SubmitButton>
        </div>
      )}
    </Form>
  );
}

/** An index's value on the day after its last close, and how old that value is. */
export function LivePanel({ symbol, overview, actions }: LivePanelProps): ReactNode {
  const [next] = overview.nextOpens;
  const [started, setStarted] = useState(false);
  const expected = started || overview.hasFeed || overview.days.some(({ date }) => date === next?.date);
  const live = useLive(overview.days, expected, symbol);
  if (!next) return null;
  const days = live.days.filter(({ date }) => date === next.date);
  const day = dayFor(days, symbol);
  const index = day?.indices[0];
  const leftOut = days.flatMap((each) => each.leftOut)[0];
  const replaying = day !== undefined && day.running && day.source !== "feed";
  return (
    <Panel
      title="During the day"
      note={day ? `${formatDay(day.date)}, ${sourceText(day)}` : `No trades have come in for ${formatDay(next.date)}.`}
    >
      {leftOut && <p className="near">△ It has no intraday value. {leftOut.reason}</p>}
      {day && index && !leftOut && <LiveValue day={day} index={index} live={live} />}
      {actions && next.canInvent && (
        <InventButton
          date={next.date}
          hidden={day?.running ?? false}
          actions={actions}
          onStart={() => setStarted(true)}
        />
      )}
      <div className="row">
        <Link href={intradayAddress.screen}>Feed and replays</Link>
        <div className="cluster">
          {actions && replaying && <ActButton act={actions.stop}>Stop</ActButton>}
          {day && index?.latest && <ExportLinks href={intradayAddress.values(day.id, symbol)} of="Intraday values" />}
        </div>
      </div>
    </Panel>
  );
}
