import { Decimal, ONE, settled, ZERO, type DecimalText } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import type { ActionRow } from "@/lib/core/records";
import { ratioValue, shareFactor } from "../market/actions";
import { actionsBetween } from "../market/actions-by-day";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

const JUMP = new Decimal("0.1");
const TRADING_DAYS_TO_LAST = 5;
/** A feed may lag an action by the first of these, or by the second where it has not refreshed the count at all. */
const [DAYS_OF_LAG, DAYS_UNREFRESHED] = [30, 365];
const UNREFRESHED = "0.001";
const DAYS_OF_LEAD = 60;

/** A person's confirmation that a jump in a share count is real. It applies from that evening, for 30 days. */
export interface ConfirmedCount {
  securityId: string;
  count: DecimalText;
  date: MarketDate;
}

/** What an action does to a count: × factor + issued. */
interface Issue {
  action: ActionRow;
  factor: Decimal;
  issued: Decimal;
  /** The company that is bought for these shares. */
  target?: Security;
}

export interface Verdict {
  /** The count to apply, in shares of that evening. */
  count: Decimal;
  /** Why the new count is on hold, or null if it applies. */
  hold: string | null;
}

const distance = (from: Decimal, to: Decimal): Decimal => to.div(from).minus(1).abs();
const jumps = (from: Decimal, to: Decimal): boolean => distance(from, to).gte(JUMP);
const eveOf = ({ exDate }: ActionRow): MarketDate => addDays(exDate, -1);

function hasLasted({ calendar }: Market, security: Security, shares: Decimal, date: MarketDate): boolean {
  return calendar.between(calendar.shift(date, 1 - TRADING_DAYS_TO_LAST), date).every((day) => {
    const then = security.sharesOn(day);
    return then !== null && !jumps(security.carryShares(then, day, date), shares);
  });
}

/** Whether the feed's count reflected the action before its ex-date, and still does. */
function feedLed({ calendar }: Market, security: Security, { action, factor, issued }: Issue): boolean {
  const eve = eveOf(action);
  const counts = calendar.between(addDays(eve, -DAYS_OF_LEAD), eve).flatMap((day) => {
    const count = security.sharesOn(day);
    return count ? [security.carryShares(count, day, eve)] : [];
  });
  const last = counts.at(-1);
  return counts.some((before, at) => {
    const [after, expected] = [counts[at + 1], before.times(factor).plus(issued)];
    const tolerance = Decimal.min(expected.minus(before).abs(), expected).times(JUMP);
    return after && last && [after, last].every((count) => count.minus(expected).abs().lt(tolerance));
  });
}

function ownIssues(security: Security, after: MarketDate, through: MarketDate): Issue[] {
  return security.actions.flatMap((action) => {
    if (action.exDate <= after || action.exDate > through || !action.ratio) return [];
    const factor = action.action === "rights" ? ONE.plus(ratioValue(action.ratio)) : shareFactor(action);
    return factor ? [{ action, factor, issued: ZERO }] : [];
  });
}

/**
 * Feeds lead actions, lag them and spike. This judges the share counts of one evening against those last applied, so
 * that no split, rights issue or merger counts twice or is undone.
 */
export function countRule(
  market: Market,
  date: MarketDate,
  constituents: Security[],
  confirmed: ConfirmedCount[] = [],
): (security: Security, applied: Decimal, reported: Decimal) => Verdict {
  const [recent, open] = [addDays(date, -DAYS_OF_LAG - 1), market.calendar.shift(date, 1)];
  const since = addDays(date, -DAYS_UNREFRESHED);
  const takeovers = actionsBetween(market, since, open).flatMap(({ security: target, action }): Issue[] => {
    const count = action.action === "merger" && action.ratio && target.sharesOn(eveOf(action));
    return count && action.ratio
      ? [{ action, factor: ONE, issued: count.times(ratioValue(action.ratio)), target }]
      : [];
  });

  return (security, applied, reported) => {
    const bought = takeovers.filter(({ action }) => action.otherSymbol === security.symbolOn(action.exDate));
    const issues = [...ownIssues(security, since, open), ...bought];
    // The next open adds these shares by itself, so a count that has them already must be without them until then.
    const early = issues.find(
      (issue) =>
        issue.action.exDate > date &&
        issue.action.action !== "rights" &&
        (!issue.target || constituents.includes(issue.target)) &&
        feedLed(market, security, issue),
    );
    if (early) return { count: settled(reported.minus(early.issued).div(early.factor)), hold: null };

    const vouched = confirmed.some(
      (each) =>
        each.date > recent &&
        each.date <= date &&
        market.byId(each.securityId) === security &&
        !jumps(new Decimal(each.count), reported),
    );
    if (vouched || applied.eq(reported)) return { count: reported, hold: null };
    const mirrored = issues.find((issue) => {
      const onEve = issue.action.exDate <= date && security.sharesOn(eveOf(issue.action));
      const near =
        onEve &&
        distance(onEve, reported).lt(
          Decimal.min(issue.action.exDate > recent ? JUMP : UNREFRESHED, distance(applied, reported)),
        );
      return near && !feedLed(market, security, issue);
    })?.action;
    if (mirrored)
      return {
        count: reported,
        hold: `The count has not followed the ${mirrored.action.replace("_", " ")} of ${formatDate(mirrored.exDate)}`,
      };
    const waits = jumps(applied, reported) && !hasLasted(market, security, reported, date);
    return {
      count: reported,
      hold: waits ? `A jump of 10% or more waits until it has lasted ${TRADING_DAYS_TO_LAST} trading days` : null,
    };
  };
}
