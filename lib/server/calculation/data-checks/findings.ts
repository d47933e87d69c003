import { DataChecks } from "@/lib/engine/data-checks/data-checks";
import { defectKey, type Defect } from "@/lib/engine/data-checks/defect";
import { loadMarket, type VersionedMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import type { FindingView } from "@/lib/views/calculation/data-checks";
import { findOverlaps } from "./find-overlaps";
import type { Stakes } from "./stakes";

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
