import { formatDate } from "@/lib/core/format";
import { monthOf, type MarketDate, type Month } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import { dateByRule, scheduleReview, type ReviewDates } from "../calendar/schedule";
import { dataWarnings } from "../checks/check-index";
import type { CheckResult } from "../checks/check-result";
import { runChecks } from "../checks/run-checks";
import type { CompositionChange } from "../composition/apply-change";
import { compareConstituents, type Comparison } from "../composition/compare";
import { toHoldings, type Position } from "../composition/positions";
import { constituentsOf, weigh } from "../composition/weigh";
import { laggingCountWarnings } from "../market/lagging-counts";
import type { Security } from "../market/security";
import { weightByRule, type WeightingTerms } from "../weighting/weight-by-rule";
import type { Weighting } from "../weighting/weight-constituents";
import { defaultTiming } from "./timing";

export interface RebalanceDates extends ReviewDates {
  /** The day of the share counts. */
  shares: MarketDate;
}

export interface Rebalance extends Weighting {
  dates: RebalanceDates;
  /** The constraint checks at the target weights. */
  checks: CheckResult[];
  change: CompositionChange;
  warnings: string[];
}

export interface RebalanceRequest extends WeightingTerms {
  members: Security[];
  dates: RebalanceDates;
  baselineCount: number;
}

export function scheduledDates({ market: { calendar }, edition }: Basis, month: Month): RebalanceDates {
  const { reference, weighting, announcement, effective } = scheduleReview(calendar, edition, month);
  const { sharesOn } = edition.weighting;
  const shares = sharesOn ? dateByRule(calendar, edition, month, sharesOn) : weighting;
  return { reference, weighting, announcement, effective, shares };
}

/** For a preview as of any day. */
export function previewDates({ market, edition }: Basis, date: MarketDate): RebalanceDates {
  const { notice, effective } = edition.schedule
    ? defaultTiming(market.calendar, edition, date)
    : { notice: date, effective: market.calendar.shift(date, 1) };
  return { reference: date, weighting: date, shares: date, announcement: notice, effective };
}

/** Reweights the constituents, and adds or removes none. Index shares are as of the weighting date. */
export function rebalance(basis: Basis, { members, dates, baselineCount, ...terms }: RebalanceRequest): Rebalance {
  const { market, edition } = basis;
  const date = dates.weighting;
  market.requireCovered(date, "month");
  const { weighting, positions } = weightByRule(edition, members, { pricesOn: date, sharesOn: dates.shares }, terms);
  // Weights set at a month's last close belong to the next month's rebalance, and that month's volume is complete.
  const reviewMonth = monthOf(market.calendar.shift(date, 1));
  const leavers = members.flatMap(({ leaving }) => (leaving && leaving.exDate <= dates.effective ? [leaving] : []));
  return {
    ...weighting,
    dates,
    checks: runChecks(edition.tests, basis, weigh(positions, date), baselineCount, reviewMonth),
    change: { sharesAsOf: date, removes: [], adds: [], reweights: toHoldings(positions, date) },
    warnings: [
      ...dataWarnings(basis, weighting.constituents, date),
      ...laggingCountWarnings(members, dates.shares),
      ...weighting.constituents
        .filter(({ indexShares }) => Number(indexShares) === 0)
        .map(
          ({ symbol }) =>
            `The index shares of ${symbol} round to zero, as the index's value is too small for its price.`,
        ),
      ...leavers
        .map(
          ({ symbol, exDate }) =>
            `${symbol} leaves the market on ${formatDate(exDate)}, and drops out of these weights then.`,
        )
        .sort(),
    ],
  };
}

/** The target weights beside those that the present index shares give, both at the weighting date's closes. */
export function compareWithTarget(target: Rebalance, positions: Position[], sharesAsOf: MarketDate): Comparison {
  const date = target.dates.weighting;
  // A constituent that was not yet priced, such as a later spin-off, had no weight on that day.
  const before = positions
    .filter(({ security }) => security.quoteOn(date))
    .map(({ security, indexShares }) => ({
      security,
      indexShares: security.carryShares(indexShares, sharesAsOf, date),
    }));
  return compareConstituents(constituentsOf(weigh(before, date)), target.constituents);
}
