import { Decimal, ZERO, type DecimalText } from "@/lib/core/decimal";
import { formatDate, formatShortMonth } from "@/lib/core/format-date";
import { formatLimit, formatNumber } from "@/lib/core/format-number";
import { inWords, listed } from "@/lib/core/format-text";
import { defined } from "@/lib/core/invariant";
import { shiftMonth, type MarketDate, type Month } from "@/lib/core/market-date";
import { sureDigits } from "../comparison";
import type { WeightedIndex, WeightedPosition } from "../composition/weigh";
import type { Market } from "../market/market";
import { monthlyVolumes } from "../market/trading-activity";
import type { CheckRuleOf } from "../rulebook/check-schema";
import { contributor, type Measurement } from "./check-result";

interface MemberVolume {
  member: WeightedPosition;
  volume: Decimal;
  limit: DecimalText;
  found: string;
  complete: boolean;
}

/** A history that is too short says nothing about the members, so the test has no value. */
function shortHistory(
  market: Market,
  reviewMonth: Month,
  test: { months: number; atLeast: DecimalText },
): Measurement | null {
  const needed = market.calendar.firstOf(shiftMonth(reviewMonth, -test.months));
  if (market.firstDate !== null && market.firstDate <= needed) return null;
  const note = `The prices do not reach back ${inWords(test.months)} calendar months. Import prices from ${formatDate(needed)} to run this test.`;
  return { value: null, limit: test.atLeast, unit: "count", bound: "least", contributors: [], notes: [note] };
}

/** The test takes the value and limit of the member with the least to spare. */
function weakest(volumes: MemberVolume[], date: MarketDate): Measurement {
  const sorted = volumes.toSorted((a, b) => a.volume.div(a.limit).cmp(b.volume.div(b.limit)));
  const { volume, limit } = defined(sorted[0], "a member");
  const isShort = (each: MemberVolume): boolean => each.volume.lt(each.limit);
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

/** Each member's lowest monthly volume, in shares, against its floor. The lightest members have a lower one. */
export function volumeFloor(
  test: CheckRuleOf<"volume-floor">,
  market: Market,
  { members, date }: WeightedIndex,
  reviewMonth: Month,
): Measurement {
  const unknown = shortHistory(market, reviewMonth, test);
  if (unknown) return unknown;
  let weightSoFar = ZERO;
  const volumes = members.toReversed().map((member) => {
    weightSoFar = weightSoFar.plus(member.weight);
    const limit = sureDigits(weightSoFar).lte(test.lightest.weighing) ? test.lightest.atLeast : test.atLeast;
    const months = monthlyVolumes(market, member.security, date, test.months, reviewMonth);
    const { month, volume, complete } = months.reduce((lowest, each) => (each.volume < lowest.volume ? each : lowest));
    const found = `${formatNumber(volume)} in ${formatShortMonth(month)}; needs ${formatLimit(limit, "count")}`;
    return { member, volume: new Decimal(volume), limit, found, complete };
  });
  return weakest(volumes, date);
}

/** The average monthly volume, in shares, of each of the heaviest min(count, ⌈share × members⌉). */
export function topVolume(
  test: CheckRuleOf<"top-volume">,
  market: Market,
  { members, date }: WeightedIndex,
  reviewMonth: Month,
): Measurement {
  const unknown = shortHistory(market, reviewMonth, test);
  if (unknown) return unknown;
  const count = Math.min(
    test.heaviest.count,
    new Decimal(test.heaviest.orShareOfCount).times(members.length).ceil().toNumber(),
  );
  const volumes = members.slice(0, count).map((member) => {
    const months = monthlyVolumes(market, member.security, date, test.months, reviewMonth);
    const volume = new Decimal(months.reduce((total, month) => total + month.volume, 0)).div(test.months);
    const complete = months.every((month) => month.complete);
    return { member, volume, limit: test.atLeast, found: `${formatNumber(volume)} a month`, complete };
  });
  return weakest(volumes, date);
}
