import { defined } from "@/lib/core/invariant";
import { compareText } from "@/lib/core/order";
import type { DataChecks } from "@/lib/engine/quality/data-checks";
import { defectKey, type Defect, type DefectHeading } from "@/lib/engine/quality/defect";
import type { FindingView } from "@/lib/views/quality";
import { database } from "../database/client";
import { giveWay } from "../give-way";
import { perProcess } from "../per-process";
import type { Stakes } from "./stakes";

export type Dismissals = Map<string, NonNullable<FindingView["dismissal"]>>;

/** A defect in the list of the whole market's, which is too long to keep their words and remedies. */
export interface ListedDefect extends DefectHeading {
  /** Among those of its security. */
  position: number;
}

const everything = perProcess("defects", () => new WeakMap<DataChecks, Promise<ListedDefect[]>>());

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

async function checkAll(checks: DataChecks): Promise<ListedDefect[]> {
  const { securities, lastDate } = checks.market;
  const found = [{ size: Infinity, defects: listed(checks.ofMarket) }];
  for (const security of securities) {
    const defects = listed(checks.inPassing(security));
    if (defects.length > 0) found.push({ size: security.sizeOn(lastDate ?? "") ?? 0, defects });
    await giveWay();
  }
  return found.sort((left, right) => right.size - left.size).flatMap(({ defects }) => defects);
}

/** By market cap, the largest first, and of one security the latest first. */
export function allDefects(checks: DataChecks): Promise<ListedDefect[]> {
  const defects = everything.get(checks) ?? checkAll(checks);
  everything.set(checks, defects);
  return defects;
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
