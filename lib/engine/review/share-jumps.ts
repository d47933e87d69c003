import { Decimal, type DecimalText } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format-date";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import { actionsBetween } from "../levels/actions-by-day";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

const JUMP = new Decimal("0.1");
const TRADING_DAYS_TO_LAST = 5;
const DAYS_OF_LAG = 30;
const MOVES_SHARES: ActionKind[] = ["split", "stock_dividend", "rights"];

/** A person's word that a jump in a share count is real. It holds from that evening, for 30 days. */
export interface ConfirmedCount {
  securityId: string;
  count: DecimalText;
  date: MarketDate;
}

const distance = (from: Decimal, to: Decimal): Decimal => to.div(from).minus(1).abs();
const jumps = (from: Decimal, to: Decimal): boolean => distance(from, to).gte(JUMP);

function hasLasted({ calendar }: Market, security: Security, shares: Decimal, date: MarketDate): boolean {
  return calendar.between(calendar.shift(date, 1 - TRADING_DAYS_TO_LAST), date).every((day) => {
    const then = security.sharesOn(day);
    return then !== null && !jumps(security.carryShares(then, day, date), shares);
  });
}

/** Why a count of `after` does not yet replace one of `before`, or null if it does. */
export type ReasonToHold = (security: Security, before: Decimal, after: Decimal) => string | null;

/** Feeds lag actions and spike. This judges the share counts of one evening. */
export function holdingRule(market: Market, date: MarketDate, confirmed: ConfirmedCount[] = []): ReasonToHold {
  const since = addDays(date, -DAYS_OF_LAG - 1);
  const takeovers = actionsBetween(market, since, date).flatMap(({ action }) =>
    action.action === "merger" && action.ratio ? [action] : [],
  );

  /** A recent action that moved the index shares, while the count still stands nearer to where it did on the eve. */
  const mirroredAction = (security: Security, before: Decimal, after: Decimal): ActionRow | undefined =>
    [
      ...security.actions.filter(
        ({ action, exDate }) => MOVES_SHARES.includes(action) && exDate > since && exDate <= date,
      ),
      ...takeovers.filter(({ otherSymbol, exDate }) => otherSymbol === security.symbolOn(exDate)),
    ].find(({ exDate }) => {
      const onEve = security.sharesOn(addDays(exDate, -1));
      return onEve && !jumps(onEve, after) && distance(onEve, after).lt(distance(before, after));
    });

  return (security, before, after) => {
    const vouched = confirmed.some(
      (each) =>
        each.date > since &&
        each.date <= date &&
        market.byId(each.securityId) === security &&
        !jumps(new Decimal(each.count), after),
    );
    if (vouched) return null;
    const mirrored = mirroredAction(security, before, after);
    if (mirrored)
      return `The count has not followed the ${mirrored.action.replace("_", " ")} of ${formatDate(mirrored.exDate)}`;
    if (!jumps(before, after) || hasLasted(market, security, after, date)) return null;
    return `A jump of 10% or more waits until it has lasted ${TRADING_DAYS_TO_LAST} trading days`;
  };
}
