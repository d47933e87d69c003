import type { Tick } from "@/lib/core/tick";
import { SECOND, type TimeOfDay } from "@/lib/core/time-of-day";
import type { MarketOpening } from "./opening";

export const TICK_FATES = ["accepted", "late", "repeated", "unknown", "halted", "outsideHours", "postdated"] as const;
export type TickFate = (typeof TICK_FATES)[number];
export type TickCounts = Record<TickFate, number>;

export function noTicks(): TickCounts {
  return Object.fromEntries(TICK_FATES.map((fate) => [fate, 0])) as TickCounts;
}

/** What is known of one symbol today. */
export interface LastSale {
  /** Null until it trades. */
  price: number | null;
  pricedAt: TimeOfDay | null;
  halted: boolean;
  /** The last tick that was taken, and the ids of all that carry its time. */
  last: Pick<Tick, "time" | "kind" | "price"> | null;
  ids: string[];
}

/** How far a sender's clock may run ahead of ours. */
const CLOCK_TOLERANCE = 5 * SECOND;

/** Keeps the last sale of every symbol, and accepts or rejects each tick. */
export class Tape {
  /** Rises with each tick that is taken. */
  changes = 0;
  private readonly sales = new Map<string, LastSale>();

  constructor(
    private readonly opening: MarketOpening,
    saved: [string, LastSale][] = [],
  ) {
    for (const symbol of opening.symbols) this.saleOf(symbol);
    for (const symbol of opening.halted) this.saleOf(symbol).halted = true;
    for (const [symbol, sale] of saved) this.sales.set(symbol, sale);
  }

  /** Makes the symbol known. The record is kept up to date in place. */
  saleOf(symbol: string): LastSale {
    const sale = this.sales.get(symbol) ?? { price: null, pricedAt: null, halted: false, last: null, ids: [] };
    this.sales.set(symbol, sale);
    return sale;
  }

  /** `now` is the real time, where the day runs by it. */
  judge({ date, time, symbol, kind, price, id }: Tick, now: TimeOfDay | null): TickFate {
    const { opens, closes } = this.opening;
    const sale = this.sales.get(symbol);
    if (!sale) return "unknown";
    if (date < this.opening.date) return "late";
    // Accepting a tick from the future would make every real trade before it count as late.
    if (date > this.opening.date || (now !== null && time > now + CLOCK_TOLERANCE)) return "postdated";
    if (kind === "trade" ? time < opens || time >= closes + SECOND : kind === "close" && time < closes)
      return "outsideHours";
    const { last } = sale;
    if (last && id !== null && kind === last.kind && sale.ids.includes(id)) return "repeated";
    if (last && id === null && time === last.time && kind === last.kind && price === last.price) return "repeated";
    if (last && (time < last.time || (last.kind === "close" && kind === "trade"))) return "late";
    return sale.halted && price !== null ? "halted" : "accepted";
  }

  /** For a tick that was judged acceptable. */
  take({ time, symbol, kind, price, id }: Tick): void {
    const sale = this.saleOf(symbol);
    if (sale.last?.time !== time) sale.ids = [];
    if (id !== null) sale.ids.push(id);
    sale.last = { time, kind, price };
    if (price === null) sale.halted = kind === "halt";
    else [sale.price, sale.pricedAt] = [price, time];
    this.changes += 1;
  }

  save(): [string, LastSale][] {
    return [...this.sales].filter(([, { last }]) => last !== null);
  }
}
