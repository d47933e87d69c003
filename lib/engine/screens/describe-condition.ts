import { formatLimit, inWords, listed } from "@/lib/core/format";
import type { Condition, Match } from "../rulebook/screen-schema";
import { fieldName, valueName } from "./attribute-words";

function describeMatch({ field, oneOf, noneOf, startsWith }: Match): string {
  if (startsWith) return `${fieldName(field)} starting with ${listed(startsWith, "or", 20)}`;
  const values = listed(
    (oneOf ?? noneOf ?? []).map((value) => valueName(field, value)),
    "or",
    20,
  );
  if (field === "tags" || field === "flags") return `${oneOf ? "the" : "no"} ${fieldName(field)} ${values}`;
  if (oneOf && values === "yes") return field === "options" ? fieldName(field) : `a ${fieldName(field)}`;
  return `${fieldName(field)} ${oneOf ? "" : "other than "}${values}`;
}

/** What a security must have, as words that follow "with". */
export function describeCondition(condition: Condition): string {
  switch (condition.step) {
    case "attribute":
      return describeMatch(condition) + (condition.unless ? `, or ${describeMatch(condition.unless)}` : "");
    case "market-cap":
      return `a market cap of ${formatLimit(condition.atLeast, "money")} or more`;
    case "price":
      return `a price under ${formatLimit(condition.under, "price")}`;
    case "proportion": {
      const limit = formatLimit(condition.limit, "share");
      return `a ${fieldName(condition.field)} ${condition.must === "reach" ? `of ${limit} or more` : `over ${limit}`}`;
    }
    case "traded-value":
      return `${formatLimit(condition.atLeast, "money")} or more traded a day, on average over ${inWords(condition.months)} months or since listing`;
    case "days-traded": {
      const newer = condition.newListingMonths
        ? `, or of the last ${inWords(condition.newListingMonths)} for a newer listing`
        : "";
      return `trades on ${formatLimit(condition.atLeast, "share")} of the days of ${inWords(condition.months)} months${newer}`;
    }
    case "monthly-volume":
      return `${formatLimit(condition.atLeast, "count")} shares traded in each of the last ${inWords(condition.months)} calendar months`;
    case "seasoning": {
      const months = condition.count === "elapsed" ? "months" : "full calendar months";
      const where = condition.onExchanges ? " on an eligible exchange" : "";
      const spinOffs = condition.spinOffHistoryCounts ? ", a spin-off's time in its parent included" : "";
      return `${inWords(condition.months)} ${months} of listing${where}${spinOffs}`;
    }
  }
}
