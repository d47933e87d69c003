import type { MarketDate } from "@/lib/core/market-date";
import { DataChecks } from "@/lib/engine/data-checks/data-checks";
import { defectKey, type Defect } from "@/lib/engine/data-checks/defect";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import { loadMarket, type VersionedMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import { listStoredPositions } from "@/lib/server/record/indices/index-rows";
import type { FindingView, Stake } from "@/lib/views/calculation/data-checks";
import { findOverlaps } from "./find-overlaps";

export type Dismissals = Map<string, NonNullable<FindingView["dismissal"]>>;

export async function loadDismissals(): Promise<Dismissals> {
  return new Map((await database().findingDismissal.findMany()).map(({ key, ...dismissal }) => [key, dismissal]));
}

export function findingView(defect: Defect, stakes: Stakes, dismissals: Dismissals): FindingView {
  const { kind, security, from, through, remedy } = defect;
  const key = defectKey(defect);
  return {
    key,
    kind,
    security: security?.refOn(from) ?? null,
    from,
    through,
    description: defect.describe(),
    remedy,
    stakes: stakes.of(security),
    dismissal: dismissals.get(key) ?? null,
  };
}

export async function loadChecks(data?: VersionedMarket): Promise<DataChecks> {
  const { market, dataVersion } = data ?? (await loadMarket());
  return cached(
    "data checks",
    { dataVersion },
    async () => new DataChecks(market, await findOverlaps(dataVersion, market.dates)),
  );
}

export interface Stakes {
  indices: { symbol: string; rehearsal: boolean; launchedOn: MarketDate; closedThrough: MarketDate }[];
  /** Heaviest first. The whole market, null, is all of every index. */
  of: (security: Security | null) => Stake[];
  members: Security[];
}

async function readStakes(market: Market): Promise<Stakes> {
  const launched = await listStoredPositions();
  const stakes = new Map<Security, Stake[]>();
  for (const { symbol: indexSymbol, positions } of launched) {
    const values = positions.map(({ id, indexShares, price }) => ({
      security: market.byId(id),
      value: Number(indexShares) * Number(price),
    }));
    const total = values.reduce((running, { value }) => running + value, 0);
    for (const { security, value } of values)
      stakes.set(security, [...(stakes.get(security) ?? []), { indexSymbol, weight: value / total }]);
  }
  for (const own of stakes.values()) own.sort((left, right) => right.weight - left.weight);
  const whole = launched.map(({ symbol }) => ({ indexSymbol: symbol, weight: 1 }));
  return {
    indices: launched.map(({ symbol, rehearsal, launchedOn, closedThrough }) => ({
      symbol,
      rehearsal,
      launchedOn,
      closedThrough,
    })),
    of: (security) => (security ? (stakes.get(security) ?? []) : whole),
    members: [...stakes.keys()],
  };
}

/** What each security weighs in the launched indices. These are only for sorting, so floating point is enough. */
export async function loadStakes(market: Market): Promise<Stakes> {
  const latest = await loadMarket();
  return latest.market === market ? cachedUntilWrite("stakes", () => readStakes(market)) : readStakes(market);
}
