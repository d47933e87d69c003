import { ONE, type Decimal } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import type { ActionRow } from "@/lib/core/records";
import { shareFactor } from "./actions";
import type { Security } from "./security";

const DAYS_OF_LAG = 30;
/** Under this, a split cannot be told from an ordinary change in the count. */
const CLEAR_CHANGE = "0.2";
const UNMOVED = "0.05";

/** A recent split that the share count has not followed, with the count of the day before it. */
function unfollowedSplit(security: Security, date: MarketDate): { split: ActionRow; before: Decimal } | null {
  const split = security.actions.findLast(
    (action) => action.exDate <= date && shareFactor(action)?.minus(ONE).abs().gte(CLEAR_CHANGE),
  );
  if (!split || split.exDate < addDays(date, -DAYS_OF_LAG)) return null;
  const [before, now] = [security.sharesOn(addDays(split.exDate, -1)), security.sharesOn(date)];
  return before && now?.div(before).minus(ONE).abs().lte(UNMOVED) ? { split, before } : null;
}

/** The count as it will be once the feed has caught up, so that catching up is not taken for a change. */
export function countCaughtUp(security: Security, date: MarketDate): Decimal | null {
  const lag = unfollowedSplit(security, date);
  return lag ? security.carryShares(lag.before, addDays(lag.split.exDate, -1), date) : security.sharesOn(date);
}

function lagWarning(security: Security, date: MarketDate): string | null {
  const split = unfollowedSplit(security, date)?.split;
  if (!split) return null;
  return `The share count of ${security.symbolOn(date)} on ${formatDate(date)} has not followed its split of ${formatDate(split.exDate)}, so its market cap may be wrong. Check the count, and import a correction.`;
}

/** Feeds often report the old count for some days after a split. The count is used as given, so the user must know. */
export function laggingCountWarnings(securities: Security[], date: MarketDate): string[] {
  return securities.flatMap((security) => lagWarning(security, date) ?? []).sort();
}
