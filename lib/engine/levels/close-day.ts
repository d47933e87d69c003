import { ZERO, type Decimal } from "@/lib/core/decimal";
import { ExactSum } from "@/lib/core/exact-sum";
import { formatDate } from "@/lib/core/format-date";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { Position } from "../composition/positions";
import { requireQuote } from "../composition/weigh";
import type { Security } from "../market/security";
import { openNextDay, writtenOff, type DayPlan, type Opening, type Standing } from "./open-day";
import { closeOf, PricedIndex } from "./priced-index";

export interface Levels {
  price: Decimal;
  total: Decimal;
  net: Decimal;
}

/** An index at a close. Level = Σ(index shares × price) / divisor. */
export interface IndexClose extends Standing, Levels {
  /** The members whose price was carried. */
  carried: Security[];
  /** The members that stand at the price at which they leave. */
  exits: Security[];
}

export interface ClosedDay {
  opening: Opening;
  close: IndexClose;
  /** The members whose close is far from their last, or that had none on the day before. */
  outliers: Security[];
}

export function staleSymbols({ carried, date }: IndexClose): string[] {
  return carried.map((security) => security.symbolOn(date)).sort(compareText);
}

type Marked = Pick<IndexClose, "index" | "carried" | "exits"> & Pick<ClosedDay, "outliers">;

/** A member without a close keeps the price it has. An exit price replaces the last close, so the index bears it. */
function markToClose(
  basis: Basis,
  opening: PricedIndex,
  date: MarketDate,
  { choices = [], exitsKnown }: DayPlan,
): Marked {
  const { market, edition } = basis;
  const nextDay = market.calendar.shift(date, 1);
  const day = market.dayOf(date);
  const atZero = writtenOff(basis, choices, date);
  const known = exitsKnown?.map((id) => market.byId(id));
  // A little wide, since this only picks whom to look at.
  const far = Number(edition.maintenance.jump.move) * 0.99;
  const [sum, ownPrices] = [new ExactSum(), new Map<Security, Decimal>()];
  const [carried, exits, outliers]: [Security[], Security[], Security[]] = [[], [], []];
  for (const member of opening.members.values()) {
    const { security, indexShares, exit } = member;
    const close = closeOf(member, day);
    const given =
      exit !== null && exit.date <= nextDay ? exit.price : close > 0 || !atZero.includes(security) ? null : ZERO;
    const exitPrice = given && (known?.includes(security) ?? true) ? given : null;
    if (exitPrice || Number.isNaN(close)) {
      const price = exitPrice ?? opening.priceOf(member);
      (exitPrice ? exits : carried).push(security);
      ownPrices.set(security, price);
      sum.add(indexShares, price);
      continue;
    }
    sum.addFigure(indexShares, close);
    const last = closeOf(member, day - 1);
    if (!(Math.abs(close - last) < far * last)) outliers.push(security);
  }
  const index = new PricedIndex(opening.members, day, ownPrices, sum);
  if (index.value.gt(0)) return { index, carried, exits, outliers };
  throw new Refusal(
    "bad-input",
    `The index would have no value left on ${formatDate(date)}. Add a member before that day.`,
  );
}

export function firstClose(
  basis: Basis,
  members: Position[],
  date: MarketDate,
  level: Decimal,
  plan: DayPlan = {},
): IndexClose {
  basis.market.requireCovered(date, "date");
  const priced = members.map((member) => ({ ...member, price: requireQuote(member.security, date).price }));
  const { outliers, ...marked } = markToClose(basis, PricedIndex.of(priced), date, plan);
  return { date, ...marked, divisor: marked.index.value.div(level), price: level, total: level, net: level };
}

/**
 * Closes the next trading day: the one calculation behind the daily close, the command line and backtests. With MV0
 * the value at the open, MV1 at the close and C the dividends, total return grows by (MV1 + C) / MV0 in `points`, and
 * by MV1 / (MV0 − C) by `divisor`. Net return takes C less withholding.
 */
export function closeNextDay(basis: Basis, previous: Standing & Levels, plan: DayPlan = {}): ClosedDay {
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
