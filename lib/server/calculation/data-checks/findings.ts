import { defectKey, type Defect } from "@/lib/engine/data-checks/defect";
import { database } from "@/lib/server/platform/database/client";
import type { FindingView } from "@/lib/views/calculation/data-checks";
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
