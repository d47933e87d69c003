import { Decimal, ZERO } from "@/lib/core/decimal";
import { ExactSum } from "@/lib/core/exact-sum";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { defined, Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { Position } from "../composition/positions";
import { requireQuote } from "../composition/weigh";
import type { Security } from "../market/security";
import { exitOf, type ConstituentTable } from "./constituent-table";
import { openNextDay, writtenOff, type DayPlan, type IndexAtClose, type Opening } from "./open-day";
import { PricedIndex } from "./priced-index";

export interface Levels {
  price: Decimal;
  total: Decimal;
  net: Decimal;
}

/** An index at a close. Level = Σ(index shares × price) / divisor. */
export interface IndexClose extends IndexAtClose, Levels {
  /** The constituents whose price was carried. */
  carried: Security[];
  /** The constituents that are valued at their exit price. */
  exits: Security[];
}

export interface ClosedDay {
  opening: Opening;
  close: IndexClose;
  /** The constituents whose close is far from their last, or that had none on the day before. */
  outliers: Security[];
}

export function staleSymbols({ carried, date }: IndexClose): string[] {
  return carried.map((security) => security.symbolOn(date)).sort(compareText);
}

type Marked = Pick<IndexClose, "index" | "carried" | "exits"> & Pick<ClosedDay, "outliers">;

/** The prices that stand in for a day's closes, since their constituents leave at them before the next open. */
function exitPrices(
  basis: Basis,
  constituents: ConstituentTable,
  date: MarketDate,
  { choices = [], exitsKnown }: DayPlan,
): Map<Security, Decimal> {
  const { market } = basis;
  const nextDay = market.calendar.shift(date, 1);
  const known = exitsKnown?.map((id) => market.byId(id));
  const given = constituents.exiting.flatMap((security): [Security, Decimal][] => {
    const exit = security.hasLeftBy(nextDay) && exitOf(security);
    return exit ? [[security, exit.price]] : [];
  });
  const atZero = writtenOff(basis, choices, date).map((security): [Security, Decimal] => [security, ZERO]);
  return new Map(
    [...atZero, ...given].filter(([security]) => constituents.has(security) && (known?.includes(security) ?? true)),
  );
}

/** The daily loop. It sums the constituents that simply have a close, and gives the slots that need a second look. */
function sumCloses(
  constituents: ConstituentTable,
  day: number,
  far: number,
  sum: ExactSum,
): { unpriced: number[]; outlying: number[] } {
  const { packed, size, positions } = constituents;
  const [unpriced, outlying]: [number[], number[]] = [[], []];
  const [before, closes] = constituents.closes.upTo(day);
  for (let slot = 0; slot < size; slot += 1) {
    const close = closes[slot] as number;
    if (Number.isNaN(close)) {
      unpriced.push(slot);
      continue;
    }
    if (!sum.addPacked(packed, slot, close))
      sum.add(defined(positions[slot], "a member").indexShares, new Decimal(close));
    const last = before[slot] as number;
    if (!(Math.abs(close - last) < far * last)) outlying.push(slot);
  }
  return { unpriced, outlying };
}

/** A halted parent's last price still holds the children that have joined beside it, so their value comes off. */
function carriedPrice(opening: PricedIndex, security: Security, date: MarketDate): Decimal {
  const { price, indexShares } = defined(opening.get(security), "a member");
  const children = opening
    .childrenOf(security)
    .map((child) => requireQuote(child, date).price.times(opening.get(child)?.indexShares ?? 0));
  const left = children.reduce((rest, value) => rest.minus(value.div(indexShares)), price);
  if (children.length === 0 || left.gt(0)) return left;
  const message = `${security.symbolOn(date)} has no close on ${formatDate(date)}, and what it spins off is worth more than its last price. Import its close, or correct the ratio.`;
  throw new Refusal("bad-input", message);
}

/** A constituent without a close keeps its price. An exit price replaces the last close, so the index bears it. */
function markToClose(basis: Basis, opening: PricedIndex, date: MarketDate, plan: DayPlan): Marked {
  const { members } = opening;
  const day = basis.market.dayOf(date);
  const sum = new ExactSum();
  // The threshold is slightly loose, since this only picks which constituents to check exactly.
  const { unpriced, outlying } = sumCloses(members, day, Number(basis.edition.maintenance.jump.move) * 0.99, sum);
  const securityAt = (slot: number): Security => defined(members.positions[slot], "a member").security;
  const ownPrices = exitPrices(basis, members, date, plan);
  const exits = [...ownPrices.keys()];
  const carried = unpriced.map(securityAt).filter((security) => !ownPrices.has(security));
  for (const security of carried) ownPrices.set(security, carriedPrice(opening, security, date));
  for (const [security, price] of ownPrices) {
    const slot = defined(members.slotOf(security), "a member");
    const [{ indexShares }, close] = [defined(members.positions[slot], "a member"), members.closes.at(slot, day)];
    if (!Number.isNaN(close)) sum.add(indexShares, new Decimal(close), -1);
    sum.add(indexShares, price);
  }
  const index = new PricedIndex(members, day, ownPrices, sum);
  if (index.value.gt(0)) return { index, carried, exits, outliers: outlying.map(securityAt) };
  throw new Refusal(
    "bad-input",
    `The index would have no value left on ${formatDate(date)}. Add a member before that day.`,
  );
}

export function firstClose(
  basis: Basis,
  constituents: Position[],
  date: MarketDate,
  level: Decimal,
  plan: DayPlan = {},
): IndexClose {
  basis.market.requireCovered(date, "date");
  const priced = constituents.map((each) => ({ ...each, price: requireQuote(each.security, date).price }));
  const { outliers, ...marked } = markToClose(basis, PricedIndex.of(priced), date, plan);
  return { date, ...marked, divisor: marked.index.value.div(level), price: level, total: level, net: level };
}

/**
 * Closes the next trading day: the one calculation behind the daily close, the command line and backtests. With MV0
 * the value at the open, MV1 at the close and C the dividends, total return grows by (MV1 + C) / MV0 in `points`, and
 * by MV1 / (MV0 − C) by `divisor`. Net return takes C less withholding.
 */
export function closeNextDay(basis: Basis, previous: IndexAtClose & Levels, plan: DayPlan = {}): ClosedDay {
  const opening = openNextDay(basis, previous, plan);
  const { date, divisor, dividends, lateLoss } = opening;
  const { outliers, ...marked } = markToClose(basis, opening.index, date, plan);
  const [atOpen, atClose] = [opening.index.value, marked.index.value];
  const inPoints = basis.edition.levels.totalReturn === "points";
  const growth = (cash: Decimal): Decimal =>
    lateLoss.times(inPoints ? atClose.plus(cash).div(atOpen) : atClose.div(atOpen.minus(cash)));
  const levels = {
    price: atClose.div(divisor),
    total: previous.total.times(growth(dividends.gross)),
    net: previous.net.times(growth(dividends.net)),
  };
  return { opening, outliers, close: { date, divisor, ...marked, ...levels } };
}
