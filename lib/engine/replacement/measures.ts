import type { Decimal } from "@/lib/core/decimal";
import { capitalise, formatDate, inWords, type Unit } from "@/lib/core/format";
import { earlier, monthOf, shiftMonth, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import { priceChange, priceChangeStart } from "../market/trading-activity";
import { replacementOf } from "../rulebook/editions";
import type { Measure } from "../rulebook/schema";

export interface MeasureHeading {
  id: Measure["measure"];
  label: string;
  unit: Unit;
}

export function measureHeading(rule: Measure): MeasureHeading {
  const id = rule.measure;
  if (rule.measure === "price-change")
    return { id, label: `${capitalise(inWords(rule.months))}-month change`, unit: "share" };
  return id === "price" ? { id, label: "Price", unit: "price" } : { id, label: "Market cap", unit: "money" };
}

export function measureReader(rule: Measure, market: Market, date: MarketDate): (security: Security) => Decimal | null {
  if (rule.measure === "market-cap") return (security) => security.marketCapOn(date);
  if (rule.measure === "price") return (security) => security.quoteOn(date)?.price ?? null;
  const start = priceChangeStart(market, date, rule.months);
  return (security) => priceChange(security, start, date);
}

/** The day that candidates are measured on. Refuses where the prices do not reach back as far as the rules look. */
export function rankingDate({ market, edition }: Basis, date: MarketDate): MarketDate {
  const { calendar, firstDate } = market;
  const rankedOn =
    replacementOf(edition).rankedOn === "review-date" ? date : calendar.lastOf(shiftMonth(monthOf(date), -1));
  const lookBacks = [
    ...replacementOf(edition).rankBy.flatMap((rule) =>
      rule.measure === "price-change" ? [{ ...rule, start: priceChangeStart(market, rankedOn, rule.months) }] : [],
    ),
    ...edition.entry.flatMap((rule) =>
      rule.step === "monthly-volume"
        ? [{ ...rule, start: calendar.firstOf(shiftMonth(monthOf(date), -rule.months)) }]
        : [],
    ),
  ];
  const needed = lookBacks.map(({ start }) => start).reduce(earlier, rankedOn);
  if (firstDate !== null && firstDate <= needed) return rankedOn;
  const months = inWords(Math.max(1, ...lookBacks.map((rule) => rule.months)));
  const message = `The prices do not reach back ${months} months: ranking candidates on ${formatDate(date)} needs them from ${formatDate(needed)}, and they start on ${formatDate(firstDate ?? date)}. Import earlier prices, or choose a later date.`;
  throw new Refusal("missing-data", message, { field: "date" });
}
