import { useEffect, useState } from "react";
import { compareText } from "@/lib/core/order";
import {
  intradayAddress,
  type LiveDayView,
  type StreamedDays,
  type StreamedPoints,
} from "@/lib/views/calculation/intraday";

export interface Live {
  days: LiveDayView[];
  /** By day, the index's level at each minute. */
  lines: Record<string, StreamedPoints["points"]>;
  /** By the server's clock, in milliseconds since 1970. Null until the stream's first event. */
  now: number | null;
  lost: boolean;
}

/** The server ends each connection after a minute, so a short break is no loss. */
const LOST_AFTER_MS = 3000;
const CLOCK_EVERY_MS = 500;

function joined(known: StreamedPoints["points"] = [], more: StreamedPoints["points"]): StreamedPoints["points"] {
  return [...new Map([...known, ...more])].sort(([left], [right]) => compareText(left, right));
}

/** Follows the stream while the page is in view: a browser allows a site only six connections among all its tabs. */
export function useLive(initial: LiveDayView[], enabled: boolean, index?: string): Live {
  const [live, setLive] = useState<Live>({ days: initial, lines: {}, now: null, lost: false });

  useEffect(() => {
    if (!enabled) return undefined;
    let source: EventSource | null = null;
    let ahead: number | null = null;
    let heardAt = Date.now();
    const connect = (): void => {
      source?.close();
      source = null;
      if (document.hidden) return;
      source = new EventSource(intradayAddress.stream({ index, events: index ? "days,points" : "days" }));
      source.addEventListener("days", ({ data }: MessageEvent<string>) => {
        const { now, days } = JSON.parse(data) as StreamedDays;
        ahead = Date.parse(now) - Date.now();
        setLive((before) => ({ ...before, days, now: Date.parse(now), lost: false }));
      });
      source.addEventListener("points", ({ data }: MessageEvent<string>) => {
        const { day, points } = JSON.parse(data) as StreamedPoints;
        setLive((before) => ({ ...before, lines: { ...before.lines, [day]: joined(before.lines[day], points) } }));
      });
    };
    let triedAt = Date.now();
    const clock = setInterval(() => {
      if (!source || source.readyState === EventSource.OPEN) heardAt = Date.now();
      // After an error status, a browser does not try again by itself.
      if (source?.readyState === EventSource.CLOSED && Date.now() - triedAt > LOST_AFTER_MS) {
        triedAt = Date.now();
        connect();
      }
      const [now, lost] = [ahead === null ? null : Date.now() + ahead, Date.now() - heardAt > LOST_AFTER_MS];
      setLive((before) =>
        lost === before.lost && !before.days.some(({ running }) => running) ? before : { ...before, now, lost },
      );
    }, CLOCK_EVERY_MS);
    connect();
    document.addEventListener("visibilitychange", connect);
    return () => {
      document.removeEventListener("visibilitychange", connect);
      clearInterval(clock);
      source?.close();
    };
  }, [enabled, index]);

  return live;
}
