import { Decimal } from "@/lib/core/decimal";
import { formatNumber } from "@/lib/core/format";
import type { ActionRow } from "@/lib/core/records";

export function describeAction({ symbol, action, ratio, amount, otherSymbol }: ActionRow): string {
  const dollars = amount === null ? "" : `$${formatNumber(amount, Math.max(2, new Decimal(amount).decimalPlaces()))}`;
  const terms = ratio ? `${ratio.newShares} for ${ratio.oldShares}` : "";
  switch (action) {
    case "dividend":
      return `${symbol} pays a dividend of ${dollars}`;
    case "special_dividend":
      return `${symbol} pays a special dividend of ${dollars}`;
    case "split":
      return `${symbol} splits ${terms}`;
    case "stock_dividend":
      return `${symbol} pays a stock dividend of ${terms}`;
    case "rights":
      return `${symbol} issues rights, ${terms} at ${dollars}`;
    case "spin_off":
      return `${symbol} spins off ${otherSymbol ?? `${dollars} a share`}`;
    case "merger":
      return `${symbol} is taken over${otherSymbol ? ` by ${otherSymbol}` : ""}`;
    case "delisting":
      return `${symbol} is delisted${dollars && ` at ${dollars}`}`;
    case "bankruptcy":
      return `${symbol} leaves in bankruptcy${dollars && ` at ${dollars}`}`;
    case "symbol_change":
      return `${symbol} becomes ${otherSymbol}`;
  }
}

/** With every term that a calculation reads, so that any correction shows. */
export function describeActionInFull(row: ActionRow): string {
  const { action, ratio, amount, otherSymbol } = row;
  const shares =
    ratio && (action === "merger" || action === "spin_off") ? `, ${ratio.newShares} for ${ratio.oldShares}` : "";
  const value = action === "spin_off" && otherSymbol !== null && amount !== null ? `, worth $${amount} a share` : "";
  return `${describeAction(row)}${shares}${value}`;
}
