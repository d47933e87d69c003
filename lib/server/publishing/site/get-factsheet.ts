import { Decimal, sum } from "@/lib/core/decimal";
import { listed, monthName } from "@/lib/core/format";
import { addMonths, monthOf } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { riskOf } from "@/lib/engine/backtest/statistics";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Edition } from "@/lib/engine/rulebook/schema";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { currentDataVersion } from "@/lib/server/market/versions/current-versions";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { stored } from "@/lib/server/platform/results/stored-results";
import { periodReturns } from "@/lib/views/calculation/period-returns";
import type { Factsheet, PublicConstituent, PublicIndex } from "@/lib/views/publishing/public-index";
import type { PublishedLevel } from "@/lib/views/record/published-levels";
import { historyVersions, publicLevels } from "./get-public-index";
import { publicConstituents } from "./public-constituents";

const LARGEST = 10;

function upkeepInWords({ schedule, replacement }: Edition): string {
  if (!schedule) return "Brought up to date every evening";
  const months = listed(schedule.months.map(monthName), "and", 12);
  return `${replacement ? "Rebalanced" : "Reconstituted"} in ${months}`;
}

function yearsRisk(levels: PublishedLevel[], { closedThrough, launchedOn }: PublicIndex): Factsheet["risk"] {
  const from = levels.findLast(({ date }) => date <= addMonths(closedThrough, -12))?.date ?? launchedOn;
  const year = levels.filter(({ date }) => date >= from);
  const gaps = year.filter(({ carriedWeight }) => Number(carriedWeight) > 0.999).map(({ date }) => date);
  const { volatility, drawdown } = riskOf(
    year.map(({ date, price }) => ({ date, level: price })),
    gaps,
  );
  return { from, volatility, largestFall: drawdown.depth };
}

function sectorsOf(members: PublicConstituent[]): Factsheet["sectors"] {
  return [...groupBy(members, ({ sector }) => sector)]
    .map(([sector, own]) => ({
      sector,
      members: own.length,
      weight: sum(own.map(({ weight }) => new Decimal(weight))),
    }))
    .sort((left, right) => right.weight.cmp(left.weight))
    .map((row) => ({ ...row, weight: row.weight.toSignificantDigits(16).toString() }));
}

export async function getFactsheet(index: PublicIndex): Promise<Factsheet> {
  const { symbol, closedThrough: date } = index;
  const { rulebook, hash } = await findRulebook(symbol);
  const dataVersion = await currentDataVersion();
  return stored(`factsheet ${symbol}`, { ...(await historyVersions(index)), dataVersion, rules: hash }, async () => {
    const [levels, members] = [await publicLevels(index), await publicConstituents(index)];
    const edition = editionOn(rulebook, date);
    return {
      provider: rulebook.provider ?? null,
      edition: edition.id,
      upkeep: upkeepInWords(edition),
      memberCount: members.length,
      returns: periodReturns(levels, (await loadCalendar(dataVersion)).lastOf(monthOf(date)) === date),
      risk: yearsRisk(levels, index),
      largest: members.slice(0, LARGEST),
      sectors: sectorsOf(members),
    };
  });
}
