import type { Tone } from "@/components/ui/badge";
import { Decimal } from "@/lib/core/decimal";
import { formatDuration, SECOND } from "@/lib/core/time-of-day";
import type { LiveDayView, LiveIndexView } from "@/lib/views/calculation/intraday";
import type { Live } from "./use-live";

/** How long after it is due a value counts as overdue. */
const GRACE = 3 * SECOND;

export function changeOf({ latest, previousClose }: LiveIndexView): string | null {
  return latest?.level ? new Decimal(latest.level).div(previousClose).minus(1).toString() : null;
}

export function ageOf({ latest }: LiveIndexView, now: number | null): number | null {
  return latest && now !== null ? Math.max(0, now - Date.parse(latest.calculatedAt)) : null;
}

export function ageText(index: LiveIndexView, now: number | null): string | null {
  const age = ageOf(index, now);
  return age === null ? null : `${formatDuration(age)} old`;
}

export const isOver = (day: LiveDayView, { through }: LiveIndexView): boolean => !day.running || day.clock > through;

/** The most pressing thing to know of a value. Only one from the feed, by the real clock, is ever called live. */
export function liveStatusOf(day: LiveDayView, index: LiveIndexView, live: Pick<Live, "now" | "lost">): [Tone, string] {
  const { latest, publication, everySeconds } = index;
  if (publication.state === "suspended") return ["breach", "✕ Suspended"];
  if (publication.state === "delayed") return ["near", "△ Delayed"];
  if (live.lost) return ["breach", "✕ Not connected"];
  if (latest?.stale) return ["near", "△ Stale"];
  if (isOver(day, index)) return ["plain", "Ended"];
  if (!latest) return ["plain", "Not open yet"];
  if ((ageOf(index, live.now) ?? 0) > everySeconds * SECOND + GRACE) return ["near", "△ Overdue"];
  return day.realTime ? ["pass", "● Live"] : ["accent", day.source === "feed" ? "● Rehearsing" : "● Replaying"];
}

export function sourceText({ source, fileName, realTime }: LiveDayView): string {
  if (source === "feed") return realTime ? "from the feed" : "from the feed, in rehearsal";
  return source === "file" ? `replayed from ${fileName}` : "from invented trades";
}
