import { groupBy } from "@/lib/core/order";
import { formatTime } from "@/lib/core/time-of-day";
import { database } from "@/lib/server/platform/database/client";
import type { StreamedDays, StreamedPoints, StreamedValue } from "@/lib/views/calculation/intraday";
import { dayOf, type Day } from "./day-summary";
import { dayView, livePublications, streamedValue, type Publications } from "./day-view";
import { decodePoints, decodeValues } from "./entry-codec";
import { publishDueValues } from "./feed-days";

export const STREAM_EVENTS = ["value", "days", "points"] as const;

export type StreamEvent =
  | { event: "value"; data: StreamedValue; id?: string }
  | { event: "days"; data: StreamedDays; id?: never }
  | { event: "points"; data: StreamedPoints; id?: never };

export interface Subscription {
  /** With none, every index. */
  symbols: string[];
  events: readonly StreamEvent["event"][];
  /** A feed token is given only the feed's values, and no level that is held back from publication. */
  outside: boolean;
  /** The id of the last event that an earlier connection had. */
  resumeAfter: string | null;
}

/** A subscriber who is far behind catches up a little at a time. */
const MOST_ENTRIES_AT_ONCE = 200;

/** One subscriber's place in the days' logs. Each call of `next` gives what is new, and never a value twice. */
export class ValueFollower {
  /** By day, the last entry that was sent. */
  private readonly places = new Map<string, number>();
  private lastSeen: string | null = null;

  constructor(private readonly subscription: Subscription) {}

  async next(): Promise<StreamEvent[]> {
    const { symbols, events, outside } = this.subscription;
    await publishDueValues();
    const where = outside ? { source: "feed" } : {};
    const heads = await database().liveDay.findMany({ where, select: { id: true, sequence: true, running: true } });
    const publications = await livePublications();
    const seen = JSON.stringify([heads, [...publications]]);
    const behind = heads.some(({ id, sequence }) => sequence > (this.places.get(id) ?? -1));
    if (seen === this.lastSeen && !behind) return [];
    const days = (await database().liveDay.findMany({ where, orderBy: { createdAt: "desc" } })).map(dayOf);
    const found: StreamEvent[] = [];
    for (const day of days.toReversed()) found.push(...(await this.newsOf(day, publications)));
    this.lastSeen = seen;
    if (events.includes("days")) {
      const views = days.map((day) => dayView(day, publications, symbols));
      found.push({ event: "days", data: { now: new Date().toISOString(), days: views } });
    }
    return found.filter(({ event }) => events.includes(event));
  }

  private wants(index: string): boolean {
    return this.subscription.symbols.length === 0 || this.subscription.symbols.includes(index);
  }

  private valueEvent(value: StreamedValue): StreamEvent {
    const withheld = this.subscription.outside && value.publication !== "normal";
    return { event: "value", data: withheld ? { ...value, level: null } : value };
  }

  private pointEvents({ id }: Day, entries: { points: string | null }[]): StreamEvent[] {
    const points = entries.flatMap((entry) => decodePoints(entry.points)).filter(([index]) => this.wants(index));
    return [...groupBy(points, ([index]) => index)].map(([index, own]) => ({
      event: "points",
      data: { day: id, index, points: own.map(([, time, level]) => [formatTime(time), level]) },
    }));
  }

  /** Where to start in a day: after what an earlier connection had, from the beginning of a new day, or at its end. */
  private async join(day: Day, publications: Publications): Promise<StreamEvent[]> {
    const [dayId, sequence] = this.subscription.resumeAfter?.split(":") ?? [];
    const resumed = dayId === day.id && /^\d{1,9}$/.test(sequence ?? "");
    const place = resumed ? Math.min(Number(sequence), day.sequence) : this.lastSeen === null ? day.sequence : 0;
    this.places.set(day.id, place);
    const earlier = this.subscription.events.includes("points")
      ? await database().liveEntry.findMany({
          where: { dayId: day.id, sequence: { lte: place }, points: { not: null } },
          select: { points: true },
          orderBy: { sequence: "asc" },
        })
      : [];
    const standing = !resumed && day.running && place === day.sequence;
    const latest = standing ? dayView(day, publications, this.subscription.symbols).indices : [];
    return [
      ...this.pointEvents(day, earlier),
      ...latest.flatMap((index) => (index.latest ? [this.valueEvent(index.latest)] : [])),
    ];
  }

  private async newsOf(day: Day, publications: Publications): Promise<StreamEvent[]> {
    const joining = this.places.has(day.id) ? [] : await this.join(day, publications);
    const place = this.places.get(day.id) ?? 0;
    if (place === day.sequence) return joining;
    const entries = await database().liveEntry.findMany({
      where: { dayId: day.id, sequence: { gt: place, lte: day.sequence }, values: { not: null } },
      select: { sequence: true, at: true, values: this.subscription.events.includes("value"), points: true },
      orderBy: { sequence: "asc" },
      take: MOST_ENTRIES_AT_ONCE,
    });
    this.places.set(day.id, entries[MOST_ENTRIES_AT_ONCE - 1]?.sequence ?? day.sequence);
    const values = entries.flatMap(({ sequence, at, values: stored }) => {
      const own = decodeValues(stored ?? null).filter(({ index }) => this.wants(index));
      // Only an entry's last value has the id, so a connection that breaks inside one loses none of it.
      return own.map((value, position) => ({
        ...this.valueEvent(streamedValue(day, value, at, publications)),
        ...(position === own.length - 1 && { id: `${day.id}:${sequence}` }),
      })) as StreamEvent[];
    });
    return [...joining, ...this.pointEvents(day, entries), ...values];
  }
}
