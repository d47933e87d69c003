import { Decimal } from "@/lib/core/decimal";
import { formatDate, formatMoney, formatPercent } from "@/lib/core/format";
import { addDays, addMonths, later, type MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import { tradedValueAfter } from "../market/trading-activity";
import type { ConditionOf } from "../rulebook/screen-schema";
import { unknown, type Finding } from "./finding";

interface TradingRecord {
  /** The market's days with prices. A gap in the data is not one. */
  days: number;
  traded: number;
  blank: number;
}

function listingDate({ assumptions }: Basis, security: Security, date: MarketDate): MarketDate {
  return security.attributesOn(date, assumptions).listed_on ?? security.firstPriceDate ?? date;
}

function recordAfter(security: Security, after: MarketDate, date: MarketDate): TradingRecord {
  const [first, last] = [security.dayNumber(after) + 1, security.dayNumber(date)];
  const record = { days: last - first + 1, traded: 0, blank: 0 };
  for (let day = first; day <= last; day += 1) {
    const volume = security.prices.at("volume", day);
    if (volume > 0) record.traded += 1;
    else if (Number.isNaN(volume) && !Number.isNaN(security.prices.at("close", day))) record.blank += 1;
  }
  return record;
}

/** Σ close × volume / days, in dollars, over the months to the date or since the listing. */
export function judgeTradedValue(
  rule: ConditionOf<"traded-value">,
  basis: Basis,
  security: Security,
  date: MarketDate,
): Finding {
  const after = later(addMonths(date, -rule.months), addDays(listingDate(basis, security, date), -1));
  const { days, blank } = recordAfter(security, after, date);
  if (days < 1) return unknown("volume");
  const average = tradedValueAfter(security, after, date).div(days);
  const passes = average.gte(rule.atLeast);
  if (!passes && blank > 0) return unknown("complete volume");
  return {
    outcome: passes ? "pass" : "fail",
    value: average.toString(),
    unit: "money",
    found: `${formatMoney(average, 2)} a day`,
  };
}

/** The share of days with a volume above zero. A newer listing is judged over the shorter period, once it is that old. */
export function judgeDaysTraded(
  rule: ConditionOf<"days-traded">,
  basis: Basis,
  security: Security,
  date: MarketDate,
): Finding {
  const listedOn = listingDate(basis, security, date);
  const isNew = listedOn > addDays(addMonths(date, -rule.months), 1);
  const months = (isNew && rule.newListingMonths) || rule.months;
  if (isNew && listedOn > addMonths(date, -months))
    return { outcome: "fail", value: listedOn, found: `listed only since ${formatDate(listedOn)}` };
  const { days, traded, blank } = recordAfter(security, addMonths(date, -months), date);
  if (days < 1) return unknown("volume");
  const share = new Decimal(traded).div(days);
  const passes = share.gte(rule.atLeast);
  if (!passes && new Decimal(traded + blank).div(days).gte(rule.atLeast)) return unknown("complete volume");
  return {
    outcome: passes ? "pass" : "fail",
    value: share.toString(),
    unit: "share",
    found: `${traded} of ${days} days (${formatPercent(share, 1)})`,
  };
}
