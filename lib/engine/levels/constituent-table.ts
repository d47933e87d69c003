import type { Decimal } from "@/lib/core/decimal";
import { pack, PACKED_SIZE } from "@/lib/core/exact-sum";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import type { Position } from "../composition/positions";
import type { Security } from "../market/security";
import { ConstituentCloses } from "./constituent-closes";

export interface CountedPosition extends Position {
  /** The shares outstanding last applied, adjusted for actions since. Kept only where the rulebook follows them. */
  count?: Decimal;
}

/** The price that a delisting or bankruptcy sets, per share of the day before its ex-date. */
export function exitOf(security: Security): { date: MarketDate; price: Decimal } | null {
  const { leaving } = security;
  if (!leaving || leaving.action === "merger" || leaving.amount === null) return null;
  const { exDate, amount } = leaving;
  return { date: exDate, price: security.splitFactor(addDays(exDate, -1), exDate).times(amount) };
}

/**
 * An index's constituents, with what the daily loop reads of them laid out in arrays by slot. Following each
 * constituent's own objects instead takes five times as long. It never changes: a change gives another table, which
 * shares what it can.
 */
export class ConstituentTable {
  private constructor(
    private readonly slots: ReadonlyMap<Security, number>,
    readonly positions: readonly CountedPosition[],
    /** The index shares, for `ExactSum`. */
    readonly packed: Float64Array,
    readonly closes: ConstituentCloses,
    /** The constituents that have an exit price, sooner or later. */
    readonly exiting: readonly Security[],
  ) {}

  static of(positions: readonly CountedPosition[]): ConstituentTable {
    const packed = new Float64Array(positions.length * PACKED_SIZE);
    positions.forEach(({ indexShares }, slot) => pack(indexShares, packed, slot));
    const securities = positions.map(({ security }) => security);
    return new ConstituentTable(
      new Map(securities.map((security, slot) => [security, slot])),
      positions.map(({ security, indexShares, count }) => ({ security, indexShares, count })),
      packed,
      new ConstituentCloses(securities.map(({ prices }) => prices)),
      securities.filter(exitOf),
    );
  }

  get size(): number {
    return this.positions.length;
  }

  has(security: Security): boolean {
    return this.slots.has(security);
  }

  slotOf(security: Security): number | undefined {
    return this.slots.get(security);
  }

  get(security: Security): CountedPosition | undefined {
    return this.positions[this.slots.get(security) ?? this.size];
  }

  /** A null takes that constituent out. */
  changed(changes: ReadonlyMap<Security, CountedPosition | null>): ConstituentTable {
    if ([...changes].some(([security, position]) => !position || !this.has(security))) {
      const staying = this.positions.filter(({ security }) => !changes.has(security));
      return ConstituentTable.of([...staying, ...[...changes.values()].filter((position) => position !== null)]);
    }
    const [positions, packed] = [this.positions.slice(), this.packed.slice()];
    for (const [security, position] of changes) {
      const slot = this.slots.get(security);
      if (slot === undefined || !position) continue;
      positions[slot] = { security, indexShares: position.indexShares, count: position.count };
      pack(position.indexShares, packed, slot);
    }
    return new ConstituentTable(this.slots, positions, packed, this.closes, this.exiting);
  }
}
