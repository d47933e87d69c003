import type { DecimalText } from "@/lib/core/decimal";
import { formatDate, listed } from "@/lib/core/format";
import { firstDayOf, monthOf, shiftMonth, type MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import { securitiesOf, type Position } from "../composition/positions";
import { constituentsOf, weigh, type Constituent } from "../composition/weigh";
import { screenConstituents, type RetentionResult } from "../screens/screen-constituents";
import type { CheckResult } from "./check-result";
import { runChecks } from "./run-checks";

/** An index at one close. */
export interface IndexOnDate {
  date: MarketDate;
  positions: Position[];
  baselineCount: number;
}

export interface IndexCheck {
  date: MarketDate;
  marketValue: DecimalText;
  constituents: Constituent[];
  checks: CheckResult[];
  members: RetentionResult[];
  warnings: string[];
}

/** Data warnings for a result: days without prices in the months that the checks read, and carried prices. */
export function dataWarnings({ market, edition }: Basis, constituents: Constituent[], date: MarketDate): string[] {
  const months = Math.max(0, ...edition.tests.map((check) => ("months" in check ? check.months : 0)));
  const stale = constituents
    .filter((constituent) => constituent.stale)
    .map(({ id, symbol }) => `${symbol} (last close ${formatDate(market.byId(id).lastClose(date)?.date ?? date)})`);
  const carried = stale.length > 0 && !market.gaps.includes(date);
  return [
    ...market.gapWarnings(firstDayOf(shiftMonth(monthOf(date), -months)), date),
    ...(carried ? [`The price of ${listed(stale)} is carried from an earlier day.`] : []),
  ];
}

/** Runs the constraint checks and the retention screens. */
export function checkIndex(basis: Basis, { date, positions, baselineCount }: IndexOnDate): IndexCheck {
  basis.market.requireCovered(date, "date");
  const index = weigh(positions, date);
  const constituents = constituentsOf(index);
  return {
    date,
    marketValue: index.marketValue.toString(),
    constituents,
    checks: runChecks(basis.edition.tests, basis, index, baselineCount),
    members: screenConstituents(basis, securitiesOf(index.members), date),
    warnings: dataWarnings(basis, constituents, date),
  };
}
