import { Decimal, ONE } from "@/lib/core/decimal";
import { compareText } from "@/lib/core/order";
import type { ActionKind, ActionRow, Ratio } from "@/lib/core/records";

const LEAVING_KINDS: ActionKind[] = ["delisting", "merger", "bankruptcy"];

export function endsListing(action: ActionRow): boolean {
  return LEAVING_KINDS.includes(action.action);
}

export function ratioValue({ newShares, oldShares }: Ratio): Decimal {
  return new Decimal(newShares).div(oldShares);
}

/** Shares after for each share before: the ratio of a split, one more for a stock dividend. Null for other actions. */
export function shareFactor({ action, ratio }: ActionRow): Decimal | null {
  if (!ratio) return null;
  if (action === "split") return ratioValue(ratio);
  return action === "stock_dividend" ? ONE.plus(ratioValue(ratio)) : null;
}

/** What makes two rows one action. Only spin-offs can truly come two to a day. */
export function actionKey({ exDate, symbol, action, otherSymbol }: ActionRow): string {
  return [exDate, symbol, action, action === "spin_off" ? otherSymbol : ""].join(" ");
}

/** In date order. A later row for the same date, symbol and action corrects the earlier one, or strikes it out. */
export function mergeActions(rows: ActionRow[]): ActionRow[] {
  return [...new Map(rows.map((row) => [actionKey(row), row]))]
    .sort(([left], [right]) => compareText(left, right))
    .flatMap(([, row]) => (row.cancelled ? [] : [row]));
}
