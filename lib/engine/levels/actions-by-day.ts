import type { MarketDate } from "@/lib/core/market-date";
import { countUpTo, groupBy } from "@/lib/core/order";
import type { ActionRow } from "@/lib/core/records";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

export interface SecurityAction {
  security: Security;
  action: ActionRow;
}

const filed = new WeakMap<Market, { dates: MarketDate[]; byDate: Map<MarketDate, SecurityAction[]> }>();

/** The whole market's actions with an ex-date after one day and up to another, by date and then by security. */
export function actionsBetween(market: Market, after: MarketDate, through: MarketDate): SecurityAction[] {
  let file = filed.get(market);
  if (!file) {
    const all = market.securities.flatMap((security) => security.actions.map((action) => ({ security, action })));
    const byDate = groupBy(all, ({ action }) => action.exDate);
    file = { dates: [...byDate.keys()].sort(), byDate };
    filed.set(market, file);
  }
  const { dates, byDate } = file;
  return dates.slice(countUpTo(dates, after), countUpTo(dates, through)).flatMap((date) => byDate.get(date) ?? []);
}
