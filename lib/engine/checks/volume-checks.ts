import { Decimal, ZERO, type DecimalText } from "@/lib/core/decimal";
import { formatDate, formatLimit, formatNumber, formatShortMonth, inWords, listed } from "@/lib/core/format";
import { shiftMonth, type MarketDate, type Month } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { sureDigits } from "../comparison";
import type { WeightedIndex, WeightedPosition } from "../composition/weigh";
import type { Market } from "../market/market";
import { monthlyVolumes } from "../market/trading-activity";
import type { CheckRuleOf } from "../rulebook/check-schema";
import { contributor, type Measurement } from "./check-result";

interface ConstituentVolume {
  member: WeightedPosition;
  volume: Decimal;
  limit: DecimalText;
  found: string;
  complete: boolean;
}

/** A history that is too short says nothing about the constituents, so the check has no value. */
function shortHistory(
  market: Market,
  reviewMonth: Month,
  check: { months: number; atLeast: DecimalText },
): Measurement | null {
  const needed = market.calendar.firstOf(shiftMonth(reviewMonth, -check.months));
  if (market.firstDate !== null && market.firstDate <= needed) return null;
  const note = `The prices do not reach back ${inWords(check.months)} calendar months. Import prices from ${formatDate(needed)} to run this test.`;
  return { value: null, limit: check.atLeast, unit: "count", bound: "least", contributors: [], notes: [note] };
}

/** The check takes the value and limit of the constituent with the least headroom. */
function weakest(volumes: ConstituentVolume[], date: MarketDate): Measurement {
  const sorted = volumes.toSorted((a, b) => a.volume.div(a.limit).cmp(b.volume.div(b.limit)));
  const { volume, limit } = defined(sorted[0], "a member");
  const isShort = (each: ConstituentVolume): boolean => each.volume.lt(each.limit);
  const blanks = sorted
    .filter((each) => isShort(each) && !each.complete)
    .map(({ member }) => member.security.symbolOn(date));
  return {
    value: volume,
    limit,
    unit: "count",
    bound: "least",
    contributors: sorted.map((each) => ({
      ...contributor(each.member, date),
      found: each.found,
      short: isShort(each),
    })),
    notes: blanks.length > 0 ? [`Volumes are missing for ${listed(blanks)}, which counts against the index.`] : [],
  };
}

/** Each constituent's lowest monthly volume, in shares, against its floor. The lightest have a lower floor. */
export function volumeFloor(
  check: CheckRuleOf<"volume-floor">,
  market: Market,
  { members, date }: WeightedIndex,
  reviewMonth: Month,
): Measurement {
  const unknown = shortHistory(market, reviewMonth, check);
  if (unknown) return unknown;
  let weightSoFar = ZERO;
  const volumes = members.toReversed().map((member) => {
    weightSoFar = weightSoFar.plus(member.weight);
    const limit = sureDigits(weightSoFar).lte(check.lightest.weighing) ? check.lightest.atLeast : check.atLeast;
    const months = monthlyVolumes(market, member.security, date, check.months, reviewMonth);
    const { month, volume, complete } = months.reduce((lowest, each) => (each.volume < lowest.volume ? each : lowest));
    const found = `${formatNumber(volume)} in ${formatShortMonth(month)}; needs ${formatLimit(limit, "count")}`;
    return { member, volume: new Decimal(volume), limit, found, complete };
  });
  return weakest(volumes, date);
}

/** The average monthly volume, in shares, of each of the heaviest min(count, ⌈share × constituents⌉). */
export function topVolume(
  check: CheckRuleOf<"top-volume">,
  market: Market,
  { members, date }: WeightedIndex,
  reviewMonth: Month,
): Measurement {
  const unknown = shortHistory(market, reviewMonth, check);
  if (unknown) return unknown;
  const count = Math.min(
    check.heaviest.count,
    new Decimal(check.heaviest.orShareOfCount).times(members.length).ceil().toNumber(),
  );
  const volumes = members.slice(0, count).map((member) => {
    const months = monthlyVolumes(market, member.security, date, check.months, reviewMonth);
    const volume = new Decimal(months.reduce((total, month) => total + month.volume, 0)).div(check.months);
    const complete = months.every((month) => month.complete);
    return { member, volume, limit: check.atLeast, found: `${formatNumber(volume)} a month`, complete };
  });
  return weakest(volumes, date);
}
