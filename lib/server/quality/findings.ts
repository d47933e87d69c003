import { compareText } from "@/lib/core/order";
import type { DataChecks } from "@/lib/engine/quality/data-checks";
import { defectKey, type Defect } from "@/lib/engine/quality/defect";
import type { FindingView } from "@/lib/views/quality";
import { database } from "../database/client";
import { giveWay } from "../give-way";
import { perProcess } from "../per-process";
import type { Stakes } from "./stakes";

export type Dismissals = Map<string, NonNullable<FindingView["dismissal"]>>;

export interface KeyedDefect extends Defect {
  key: string;
}

const everything = perProcess("defects", () => new WeakMap<DataChecks, Promise<KeyedDefect[]>>());

export const withKey = (defect: Defect): KeyedDefect => ({ ...defect, key: defectKey(defect) });

export async function loadDismissals(): Promise<Dismissals> {
  return new Map((await database().findingDismissal.findMany()).map(({ key, ...dismissal }) => [key, dismissal]));
}

async function checkAll(checks: DataChecks): Promise<KeyedDefect[]> {
  const { securities, lastDate } = checks.market;
  const found: { size: number; defects: Defect[] }[] = [{ size: Infinity, defects: checks.ofMarket }];
  for (const security of securities) {
    const defects = checks.of(security);
    if (defects.length > 0) found.push({ size: security.marketCapOn(lastDate ?? "")?.toNumber() ?? 0, defects });
    await giveWay();
  }
  return found
    .sort((left, right) => right.size - left.size)
    .flatMap(({ defects }) => defects.toSorted((left, right) => compareText(right.through, left.through)).map(withKey));
}

/** By market cap, the largest first, and of one security the latest first. */
export function allDefects(checks: DataChecks): Promise<KeyedDefect[]> {
  const defects = everything.get(checks) ?? checkAll(checks);
  everything.set(checks, defects);
  return defects;
}

export function findingView(defect: KeyedDefect, stakes: Stakes, dismissals: Dismissals): FindingView {
  const { key, kind, security, from, through, remedy } = defect;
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
