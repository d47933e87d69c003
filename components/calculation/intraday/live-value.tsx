import { memo, useMemo, type ReactNode } from "react";
import { SeriesChart } from "@/components/charts/series-chart";
import { Badge } from "@/components/ui/badge";
import { Callout, TextCallout } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { formatNumber, formatPercent, listed, signed } from "@/lib/core/format";
import type { LiveDayView, LiveIndexView, StreamedPoints } from "@/lib/views/calculation/intraday";
import { describeFrequency } from "@/lib/views/calculation/intraday-facts";
import { ageText, changeOf, isOver, liveStatusOf } from "./live-words";
import type { Live } from "./use-live";

const DayChart = memo(function DayChart({ symbol, points }: { symbol: string; points: StreamedPoints["points"] }) {
  const series = useMemo(
    () => [{ label: symbol, points: points.map(([date, value]) => ({ date, value })) }],
    [symbol, points],
  );
  return <SeriesChart label={`${symbol} during the day`} axis="time" series={series} height={140} />;
});

export function LiveValue({ day, index, live }: { day: LiveDayView; index: LiveIndexView; live: Live }): ReactNode {
  const [tone, standing] = liveStatusOf(day, index, live);
  const { symbol, latest, range, publication, members } = index;
  const [change, points = []] = [changeOf(index), live.lines[day.id]];
  const age = isOver(day, index) ? "the last value" : ageText(index, live.now);
  return (
    <>
      <div className="pair">
        {latest?.level ? (
          <div>
            <p>
              <span className="figure" data-testid="live-level">
                {formatNumber(latest.level, 2)}
              </span>{" "}
              {change && <b className="numerals">{signed(formatPercent(change))}</b>}
            </p>
            <p className="soft numerals">{[`At ${latest.time} ET`, age].filter(Boolean).join(" · ")}</p>
          </div>
        ) : (
          <p className="soft">The first value is due at {index.from} ET.</p>
        )}
        <Badge tone={tone}>{standing}</Badge>
      </div>
      {publication.state !== "normal" && (
        <Callout
          tone={publication.state === "delayed" ? "near" : "breach"}
          title={`Publication is ${publication.state}`}
        >
          <p className="typed">{publication.reason}</p>
          <p>Only people who are signed in see this value.</p>
        </Callout>
      )}
      {latest?.stale && (
        <TextCallout tone="near">
          △ No constituent has traded {latest.lastTrade ? `since ${latest.lastTrade} ET` : "today"}, so this value uses
          old prices.
        </TextCallout>
      )}
      {points.length > 1 && <DayChart symbol={symbol} points={points} />}
      <div className="numerals">
        <Facts
          items={{
            "Previous close": formatNumber(index.previousClose, 2),
            "Low and high": range && `${formatNumber(range.low, 2)} to ${formatNumber(range.high, 2)}`,
            Traded: latest && `${latest.traded} of ${members} constituents`,
            Halted: latest && latest.halted.length > 0 && `${listed(latest.halted)}, at the last price`,
            Published: describeFrequency(index.everySeconds),
            Hours: `${index.from} to ${index.through} ET`,
            "Early close": day.earlyClose,
          }}
        />
      </div>
    </>
  );
}
