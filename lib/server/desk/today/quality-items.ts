import { counted, formatPercent, listed } from "@/lib/core/format";
import { addMonths, earlier, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { DEFECT_NAMES, defectKey, type Defect } from "@/lib/engine/data-checks/defect";
import { loadChecks, loadDismissals, loadStakes } from "@/lib/server/calculation/data-checks/findings";
import { findingVersions } from "@/lib/server/calculation/data-checks/list-findings";
import { stored } from "@/lib/server/platform/results/stored-results";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import type { Stake } from "@/lib/views/calculation/data-checks";
import type { TodayItem } from "@/lib/views/desk/today";

const WEIGHTY = 0.01;
const RECENT_MONTHS = 1;

/** One item for each kind of open finding that touches 1% of an index or more, in the month up to its close or since. */
export async function qualityItems(): Promise<TodayItem[]> {
  if ((await launchedSymbols()).length === 0) return [];
  return stored("weighty findings", await findingVersions(), weightyFindings);
}

async function weightyFindings(): Promise<TodayItem[]> {
  const dismissals = await loadDismissals();
  const checks = await loadChecks();
  const stakes = await loadStakes(checks.market);
  const indices = new Map(stakes.indices.map((index) => [index.symbol, index]));
  const sinceOf = ({ indexSymbol }: Stake): MarketDate =>
    addMonths(indices.get(indexSymbol)?.closedThrough ?? "", -RECENT_MONTHS);
  const isCurrent = ({ from, through }: Defect, stake: Stake): boolean => {
    const index = indices.get(stake.indexSymbol);
    // A rehearsal does not know what lies past its next close.
    return (
      through >= sinceOf(stake) && (!index?.rehearsal || from <= checks.market.calendar.shift(index.closedThrough, 1))
    );
  };
  const weighty = stakes.members
    .flatMap((security) => {
      const heavy = stakes.of(security).filter(({ weight }) => weight >= WEIGHTY);
      return (heavy.length > 0 ? checks.of(security) : []).flatMap((defect) => {
        const stake = !dismissals.has(defectKey(defect)) && heavy.find((each) => isCurrent(defect, each));
        return stake ? [{ defect, stake, symbol: security.symbolOn(defect.from) }] : [];
      });
    })
    .sort((left, right) => right.stake.weight - left.stake.weight);

  return [...groupBy(weighty, ({ defect }) => defect.kind)].flatMap(([kind, found]): TodayItem[] => {
    const [heaviest] = found;
    if (!heaviest) return [];
    const { defect, stake, symbol } = heaviest;
    const symbols = [...new Set(found.map((each) => each.symbol))];
    const touch = `${formatPercent(stake.weight, 1)} of ${stake.indexSymbol}`;
    const since = found.map((each) => sinceOf(each.stake)).reduce(earlier);
    const isAlone = found.length === 1;
    return [
      {
        key: `data check ${kind}`,
        tone: "near",
        tag: "Data check",
        title: `${DEFECT_NAMES[kind]}: ${isAlone ? `${symbol}, ${touch}` : listed(symbols, "and", 4)}`,
        detail: isAlone
          ? defect.describe()
          : `${counted(found.length, "finding")}. The heaviest is in ${symbol}, ${touch}.`,
        href: isAlone
          ? qualityAddress.fix(symbol, { date: defect.from, finding: defectKey(defect) })
          : qualityAddress.checks({ kind, index: "any", since }),
        action: "Check",
      },
    ];
  });
}
