import type { ActionKind, ActionRow } from "@/lib/core/records";
import type { Option } from "./choices";

const BY_OPTION: Record<Option, string> = {
  "take-up":
    "If the subscription price is below the price, the index takes up the rights: its index shares rise by the ratio, the price is adjusted, and the divisor changes.",
  "let-lapse":
    "If the subscription price is below the price, the price is adjusted and the divisor changes. The index shares stay.",
  "adjust-price": "The new company does not join. Its value comes off the parent's price, and the divisor changes.",
  "add-child":
    "The new company joins at a price of zero, with the parent's index shares times the ratio, and the divisor stays. If it has no close that day, its value comes off the parent's price instead.",
  "add-child-replacing":
    "The new company joins at a price of zero, another member leaves at its last price, and the divisor changes. If it has no close that day, its value comes off the parent's price instead, and no member leaves.",
  "follow-terms":
    "It leaves at its last price, and the divisor changes. A member that buys it for stock gains its index shares times the ratio.",
  "remove-only": "It leaves at its last price, and the divisor changes. The buyer's index shares stay.",
  "add-buyer":
    "It leaves at its last price, and the buyer joins with the shares given for it, or for cash with the same value. The divisor changes.",
  adjust: "The amount comes off the price, and the divisor changes. It is not counted again as a dividend.",
  "as-ordinary": "The price is not adjusted, so the price level bears the fall. Total and net return reinvest it.",
  keep: "It stays in the index at its last price.",
  "remove-at-last-price": "It leaves at its last price, and the divisor changes.",
  "remove-at-zero":
    "It counts as zero in the close before it leaves, so the index bears the loss. If it has a close on that day, it leaves at that price.",
};

const SPLIT = "The index shares rise or fall by the ratio, and the price the other way. The divisor stays.";
const BY_RULE: Partial<Record<ActionKind, string>> = {
  split: SPLIT,
  stock_dividend: SPLIT,
  dividend: "Total and net return reinvest it. The price level is not adjusted.",
  symbol_change: "It stays a member, under the new symbol.",
};

/** With no figure of the index in it, so that it holds whatever the prices do. */
export function describeTreatment(action: ActionRow | null, option: Option | null): string {
  if (option === "follow-terms" && !action?.ratio) return BY_OPTION["remove-at-last-price"];
  if (option) return BY_OPTION[option];
  const leaving =
    action?.amount === null
      ? BY_OPTION["remove-at-last-price"]
      : "That amount replaces its last close, so the index bears the difference. It then leaves, and the divisor changes.";
  return (action && BY_RULE[action.action]) ?? leaving;
}
