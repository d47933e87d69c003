import { earlier, later, type MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { ConditionOf } from "../rulebook/screen-schema";

/** The day that seasoning counts from: the listing, or the move to an eligible exchange, or a parent's if earlier. */
export function listedSince(
  rule: ConditionOf<"seasoning">,
  basis: Basis,
  security: Security,
  date: MarketDate,
): MarketDate | null {
  const origin = security.spunOffFrom;
  const own = seasonedFrom(rule, basis, security, date);
  if (!rule.spinOffHistoryCounts || !origin || origin.exDate > date) return own;
  const parents = seasonedFrom(rule, basis, origin.parent, date);
  return own && parents ? earlier(own, parents) : (own ?? parents);
}

function seasonedFrom(
  rule: ConditionOf<"seasoning">,
  basis: Basis,
  subject: Security,
  date: MarketDate,
): MarketDate | null {
  const listedOn = subject.attributesOn(date, basis.assumptions).listed_on ?? subject.firstPriceDate;
  const { onExchanges } = rule;
  if (!listedOn || !onExchanges) return listedOn;
  const past = subject.history.filter(({ from }) => from === null || from <= date);
  const lastElsewhere = past.findLastIndex(
    ({ attributes: { exchange } }) => exchange && !onExchanges.includes(exchange),
  );
  return lastElsewhere < 0 ? listedOn : later(listedOn, past[lastElsewhere + 1]?.from ?? date);
}
