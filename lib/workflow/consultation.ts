import { newYorkDate, type MarketDate } from "@/lib/core/market-date";
import type { ProposalState } from "./proposal-states";

export const STANCES = {
  support: "Supports the change",
  "support-in-part": "Supports it in part",
  oppose: "Opposes the change",
  neutral: "Takes no side",
} as const;
export type Stance = keyof typeof STANCES;

/** Of the public form, for each consultation. A letter that an analyst records is outside them. */
export const RESPONSE_LIMITS = { characters: 4000, anHour: 30, inAll: 1000 } as const;

/** The committee has still to weigh the evidence, so more can be added. */
export const UNDECIDED: ProposalState[] = ["draft", "in-review"];
/** The change will not be made. */
export const ABANDONED: ProposalState[] = ["rejected", "withdrawn", "superseded"];

export interface IndexClock {
  rehearsal: boolean;
  closedThrough: MarketDate;
}

/** The day in New York, or a rehearsal's last closed day. */
export function dayOn({ rehearsal, closedThrough }: IndexClock, now: Date): MarketDate {
  return rehearsal ? closedThrough : newYorkDate(now);
}

/** A consultation runs to the end of its closing day: midnight in New York, or in a rehearsal that day's close. */
export function hasClosed(closesOn: MarketDate, clock: IndexClock, now: Date): boolean {
  return clock.rehearsal ? clock.closedThrough >= closesOn : newYorkDate(now) > closesOn;
}
