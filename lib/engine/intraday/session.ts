import type { Tick } from "@/lib/core/tick";
import { MINUTE, type TimeOfDay } from "@/lib/core/time-of-day";
import { dueAfter, type Hours } from "./hours";
import { LiveLevel, type Reading } from "./live-level";
import type { IndexOpening, MarketOpening } from "./opening";
import { Tape, type LastSale, type TickFate } from "./tape";

export interface LiveValue extends Reading {
  index: string;
  time: TimeOfDay;
}

/** Plain data, from which a session carries on exactly where it was. */
export interface SessionState {
  market: MarketOpening;
  indices: IndexOpening[];
  /** Every value due by this time has been published. */
  clock: TimeOfDay;
  sales: [string, LastSale][];
}

/** What happens to a session at one time. The same steps always give the same values. */
export interface Step {
  /**
   * By the real clock, values due by `through` go out before the ticks are taken, since they arrived after it.
   * Otherwise each tick arrives at its own time, and the clock then runs on to `through`.
   */
  realTime: boolean;
  through: TimeOfDay;
  ticks: Tick[];
}

/** Longer than this without a trade in any constituent, while the market is open, makes a value stale. */
const LONGEST_SILENCE = 2 * MINUTE;

export function isStale(
  { time, lastTrade }: Pick<LiveValue, "time" | "lastTrade">,
  { opens, closes }: Pick<MarketOpening, "opens" | "closes">,
): boolean {
  return Math.min(time, closes) - (lastTrade ?? opens) > LONGEST_SILENCE;
}

/** One trading day of several indices: ticks go in, and each index's values come out as they fall due. */
export class Session {
  clock: TimeOfDay;
  /** Infinity once the day's last value is published. */
  nextDue: TimeOfDay;
  private readonly tape: Tape;
  private readonly levels: { index: string; hours: Hours; level: LiveLevel; due: TimeOfDay }[];

  constructor(private readonly state: SessionState) {
    this.clock = state.clock;
    this.tape = new Tape(state.market, state.sales);
    this.levels = state.indices.map((opening) => ({
      index: opening.symbol,
      hours: opening.hours,
      level: new LiveLevel(opening, this.tape),
      due: dueAfter(opening.hours, state.clock),
    }));
    this.nextDue = Math.min(...this.levels.map(({ due }) => due));
  }

  /** Gives the values that fell due, in order, and the fate of each tick. */
  run({ realTime, through, ticks }: Step): { values: LiveValue[]; fates: TickFate[] } {
    const values: LiveValue[] = [];
    if (realTime) this.advance(through, values);
    const fates = ticks.map((tick): TickFate => {
      const fate = this.tape.judge(tick, realTime ? through : null);
      if (fate !== "accepted") return fate;
      if (this.nextDue === Infinity) return "late";
      if (!realTime) this.advance(tick.time - 1, values);
      this.tape.take(tick);
      return fate;
    });
    this.advance(through, values);
    return { values, fates };
  }

  save(): SessionState {
    return { ...this.state, clock: this.clock, sales: this.tape.save() };
  }

  private advance(through: TimeOfDay, values: LiveValue[]): void {
    while (this.nextDue <= through) {
      const time = this.nextDue;
      this.nextDue = Infinity;
      for (const each of this.levels) {
        if (each.due === time) {
          values.push({ index: each.index, time, ...each.level.read() });
          each.due = dueAfter(each.hours, time);
        }
        this.nextDue = Math.min(this.nextDue, each.due);
      }
    }
    this.clock = Math.max(this.clock, through);
  }
}
