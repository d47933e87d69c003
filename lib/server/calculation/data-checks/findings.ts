import { defined } from "@/lib/core/invariant";
import { memoised } from "@/lib/core/memoised";
import { compareText } from "@/lib/core/order";
import type { DataChecks } from "@/lib/engine/data-checks/data-checks";
import { defectKey, type Defect, type DefectHeading } from "@/lib/engine/data-checks/defect";
import { isSuperseded, latestDataVersion } from "@/lib/server/market/versions/load-market";
import { database } from "@/lib/server/platform/database/client";
import { afterOthers, giveWay } from "@/lib/server/platform/give-way";
import type { FindingView } from "@/lib/views/calculation/data-checks";
import { loadChecks } from "./load-checks";
import type { Stakes } from "./stakes";

export type Dismissals = Map<string, NonNullable<FindingView["dismissal"]>>;

/** A defect in the list of the whole market's, which is too long to keep their words and remedies. */
export interface ListedDefect extends DefectHeading {
  /** Among those of its security. */
  position: number;
}

export async function loadDismissals(): Promise<Dismissals> {
  return new Map((await database().findingDismissal.findMany()).map(({ key, ...dismissal }) => [key, dismissal]));
}

function listed(defects: Defect[]): ListedDefect[] {
  return defects
    .map(({ kind, security, from, through, variant }, position) => ({
      kind,
      security,
      from,
      through,
      variant,
      position,
    }))
    .sort((left, right) => compareText(right.through, left.through));
}

/** Null where a later version of the data has come meanwhile. */
export async function checkAll(checks: DataChecks, dataVersion: number): Promise<ListedDefect[] | null> {
  const { securities, lastDate } = checks.market;
  const found = [{ size: Infinity, defects: listed(checks.ofMarket) }];
  for (const security of securities) {
    const defects = listed(checks.inPassing(security));
    if (defects.length > 0) found.push({ size: security.sizeOn(lastDate ?? "") ?? 0, defects });
    await giveWay();
    if (isSuperseded(dataVersion)) return null;
  }
  return found.sort((left, right) => right.size - left.size).flatMap(({ defects }) => defects);
}

export interface CheckedMarket {
  checks: DataChecks;
  /** By market cap, the largest first, and of one security the latest first. */
  defects: ListedDefect[];
}

const defectsOf = memoised(
  (checks: DataChecks) => afterOthers(async () => checkAll(checks, await latestDataVersion())),
  "defects",
);

/** Every defect in the latest version of the data. An import meanwhile starts the work again, on its version. */
export async function checkMarket(): Promise<CheckedMarket> {
  const checks = await loadChecks();
  const defects = await defectsOf(checks);
  return defects ? { checks, defects } : checkMarket();
}

export function inFull(checks: DataChecks, { security, position }: ListedDefect): Defect {
  return defined((security ? checks.of(security) : checks.ofMarket)[position], "a listed defect");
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
