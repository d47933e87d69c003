import type { MarketDate } from "@/lib/core/market-date";
import { countUpTo, groupBy } from "@/lib/core/order";
import type { ActionRow } from "@/lib/core/records";
import { cachedOn } from "../cache";
import type { Market } from "./market";
import type { Security } from "./security";

export interface SecurityAction {
  security: Security;
  action: ActionRow;
}

export interface FiledAction extends SecurityAction {
  /** The ex-date of the security's action before this one, or "". */
  follows: MarketDate;
}

function fileByDay(market: Market): { dates: MarketDate[]; byDate: Map<MarketDate, FiledAction[]> } {
  const all = market.securities.flatMap((security) =>
    security.actions.map((action, at) => ({ security, action, follows: security.actions[at - 1]?.exDate ?? "" })),
  );
  const byDate = groupBy(all, ({ action }) => action.exDate);
  return { dates: [...byDate.keys()].sort(), byDate };
}

/** The whole market's actions with an ex-date after one day and up to another, by date and then by security. */
export function actionsBetween(market: Market, after: MarketDate, through: MarketDate): FiledAction[] {
  const { dates, byDate } = cachedOn(market.securities, ["actions by day"], () => fileByDay(market));
  const days = dates.slice(countUpTo(dates, after), countUpTo(dates, through));
  return ([] as FiledAction[]).concat(...days.map((date) => byDate.get(date) ?? []));
}
