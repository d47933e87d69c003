import { Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format-date";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

const JUMP = new Decimal("0.1");
const TRADING_DAYS_TO_LAST = 5;
const DAYS_OF_LAG = 30;
const MOVES_SHARES: ActionKind[] = ["split", "stock_dividend", "rights"];

const jumps = (from: Decimal, to: Decimal): boolean => to.div(from).minus(1).abs().gte(JUMP);

function hasLasted({ calendar }: Market, security: Security, shares: Decimal, date: MarketDate): boolean {
  return calendar.between(calendar.shift(date, 1 - TRADING_DAYS_TO_LAST), date).every((day) => {
    const then = security.sharesOn(day);
    return then !== null && !jumps(security.carryShares(then, day, date), shares);
  });
}

/** A recent action that moved the index shares, while the count still stands where it did on the eve. */
function mirroredAction(market: Market, security: Security, shares: Decimal, date: MarketDate): ActionRow | undefined {
  const takeovers = market.securities.flatMap(({ leaving }) =>
    leaving?.ratio && leaving.otherSymbol === security.symbolOn(leaving.exDate) ? [leaving] : [],
  );
  return [...security.actions.filter(({ action }) => MOVES_SHARES.includes(action)), ...takeovers].find(
    ({ exDate }) => {
      const onEve = exDate <= date && exDate >= addDays(date, -DAYS_OF_LAG) && security.sharesOn(addDays(exDate, -1));
      return onEve && !jumps(onEve, shares);
    },
  );
}

/** Feeds lag actions and spike. Why a count of `after` does not yet replace index shares of `before`, or null if it does. */
export function reasonToHold(
  market: Market,
  security: Security,
  before: Decimal,
  after: Decimal,
  date: MarketDate,
): string | null {
  if (!jumps(before, after)) return null;
  const mirrored = mirroredAction(market, security, after, date);
  if (mirrored)
    return `The count has not followed the ${mirrored.action.replace("_", " ")} of ${formatDate(mirrored.exDate)}`;
  return hasLasted(market, security, after, date)
    ? null
    : `A jump of 10% or more waits until it has lasted ${TRADING_DAYS_TO_LAST} trading days`;
}
