import { Decimal } from "@/lib/core/decimal";
import { formatDate, formatMoney, formatNumber, formatPercent, formatShortMonth, formatValue } from "@/lib/core/format";
import { addMonths, monthOf, shiftMonth, type MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { Attributes } from "@/lib/core/records";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import { monthlyVolumes } from "../market/trading-activity";
import type { Condition, ConditionOf, Match, TextField } from "../rulebook/screen-schema";
import { fieldName, valueName } from "./attribute-words";
import { unknown, type Finding } from "./finding";
import { judgeDaysTraded, judgeTradedValue } from "./judge-liquidity";
import { listedSince } from "./listing-age";

/** The day that attributes are read on, and the day of the market cap, which a rule may set earlier. */
export interface ScreenDates {
  date: MarketDate;
  measuredOn: MarketDate;
}

function judgeMatch({ field, oneOf, noneOf, startsWith }: Match, held: Attributes[TextField]): Finding {
  if (held === null && field !== "structure")
    return unknown(field === "options" ? "word on options" : fieldName(field));
  const values: string[] = held === null ? [] : typeof held === "string" ? [held] : held;
  const passes = noneOf
    ? !values.some((value) => noneOf.includes(value))
    : values.some((value) => oneOf?.includes(value) ?? startsWith?.some((start) => value.startsWith(start)));
  const outcome = passes ? "pass" : "fail";
  if (typeof held === "string") return { outcome, value: held, found: valueName(field, held) };
  return {
    outcome,
    value: values.join(";"),
    found: values.map((value) => valueName(field, value)).join(", ") || "none",
  };
}

function judgeAttribute(
  condition: ConditionOf<"attribute">,
  { assumptions }: Basis,
  security: Security,
  date: MarketDate,
): Finding {
  const own = judgeMatch(condition, security.attributeOn(condition.field, date, assumptions));
  if (own.outcome === "pass" || !condition.unless) return own;
  const waiver = judgeMatch(condition.unless, security.attributeOn(condition.unless.field, date, assumptions));
  if (waiver.outcome === "fail") return own;
  return { ...own, outcome: waiver.outcome, found: `${own.found}; ${waiver.found.replace(/^No /, "no ")}` };
}

function judgeProportion({ field, must, limit }: ConditionOf<"proportion">, attributes: Attributes): Finding {
  const value = attributes[field];
  if (value === null) return unknown(fieldName(field));
  const passes = must === "reach" ? new Decimal(value).gte(limit) : new Decimal(value).gt(limit);
  return { outcome: passes ? "pass" : "fail", value, unit: "share", found: formatPercent(value) };
}

function judgeVolume(rule: ConditionOf<"monthly-volume">, basis: Basis, security: Security, date: MarketDate): Finding {
  const months = monthlyVolumes(basis.market, security, date, rule.months).sort((a, b) => a.volume - b.volume);
  const short = months.filter(({ volume }) => volume < Number(rule.atLeast));
  const lowest = short.find(({ complete }) => complete) ?? defined(months[0], "a month");
  const month = formatShortMonth(lowest.month);
  if (short.length > 0 && !lowest.complete) return unknown(`complete volume for ${month}`);
  const found = `${formatNumber(lowest.volume)} shares in ${month}, its lowest month`;
  return {
    outcome: short.length > 0 ? "fail" : "pass",
    value: new Decimal(lowest.volume).toString(),
    unit: "count",
    found,
  };
}

function judgeSeasoning(rule: ConditionOf<"seasoning">, since: MarketDate | null, date: MarketDate): Finding {
  if (since === null) return unknown("listing date");
  const seasoned =
    rule.count === "elapsed"
      ? since <= addMonths(date, -rule.months)
      : shiftMonth(monthOf(since), rule.months) < monthOf(date);
  return { outcome: seasoned ? "pass" : "fail", value: since, found: `since ${formatDate(since)}` };
}

/** Missing data gives `unknown`, never pass or fail. Limits are compared unrounded. */
export function judgeCondition(condition: Condition, basis: Basis, security: Security, dates: ScreenDates): Finding {
  const { date, measuredOn } = dates;
  switch (condition.step) {
    case "attribute":
      return judgeAttribute(condition, basis, security, date);
    case "monthly-volume":
      return judgeVolume(condition, basis, security, date);
    case "traded-value":
      return judgeTradedValue(condition, basis, security, date);
    case "days-traded":
      return judgeDaysTraded(condition, basis, security, date);
    case "proportion":
      return judgeProportion(condition, security.attributesOn(date, basis.assumptions));
    case "price": {
      const price = security.quoteOn(measuredOn)?.price;
      if (!price) return unknown(`price by ${formatDate(measuredOn)}`);
      return {
        outcome: price.lt(condition.under) ? "pass" : "fail",
        value: price.toString(),
        unit: "price",
        found: formatValue(price, "price"),
      };
    }
    case "seasoning":
      return judgeSeasoning(condition, listedSince(condition, basis, security, date), date);
    case "market-cap": {
      const marketCap = security.marketCapOn(measuredOn);
      if (!marketCap) return unknown(`price and share count by ${formatDate(measuredOn)}`);
      const outcome = marketCap.gte(condition.atLeast) ? "pass" : "fail";
      return { outcome, value: marketCap.toString(), unit: "money", found: formatMoney(marketCap) };
    }
  }
}
