import type { MarketDate } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import { DataChecks } from "@/lib/engine/data-checks/data-checks";
import type { Defect, DefectHeading, DefectKind } from "@/lib/engine/data-checks/defect";
import { Market } from "@/lib/engine/market/market";
import { Security } from "@/lib/engine/market/security";
import type { VersionedMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { giveWay } from "@/lib/server/platform/give-way";
import { stored } from "@/lib/server/platform/results/stored-results";
import { loadChecks } from "./findings";

/** A defect in the list of the whole market's, which is too long to keep their words and remedies. */
export interface ListedDefect extends DefectHeading {
  /** Among those of its security. */
  position: number;
}

export function inFull(checks: DataChecks, { security, position }: ListedDefect): Defect {
  return defined((security ? checks.of(security) : checks.ofMarket)[position], "a listed defect");
}

/** A defect as it is stored. `security` is a place in the market's list of securities, or -1 for the whole market. */
type StoredDefect = [
  security: number,
  position: number,
  kind: DefectKind,
  from: MarketDate,
  through: MarketDate,
  variant?: string,
];

/** The market is checked and stored in parts, so that no one step is long. */
const SECURITIES_IN_A_PART = 250;

export const partCount = ({ securities }: Market): number =>
  Math.max(1, Math.ceil(securities.length / SECURITIES_IN_A_PART));

const storedDefects = (security: number, defects: Defect[]): StoredDefect[] =>
  defects
    .map(({ kind, from, through, variant }, position): StoredDefect =>
      variant ? [security, position, kind, from, through, variant] : [security, position, kind, from, through],
    )
    .sort((left, right) => compareText(right[4], left[4]));

/** The defects of one part of the market. The first part also has those that are no one security's. */
export async function defectsOfPart({ market, dataVersion }: VersionedMarket, part: number): Promise<ListedDefect[]> {
  const first = part * SECURITIES_IN_A_PART;
  const defects = await stored(`defects ${part}`, { dataVersion }, async () => {
    const checks = await loadChecks({ market, dataVersion });
    return [
      ...(part === 0 ? storedDefects(-1, checks.ofMarket) : []),
      ...market.securities
        .slice(first, first + SECURITIES_IN_A_PART)
        .flatMap((security, at) => storedDefects(first + at, checks.inPassing(security))),
    ];
  });
  return defects.map(([at, position, kind, from, through, variant]) => {
    return { kind, security: market.securities[at] ?? null, from, through, variant, position };
  });
}

export async function defectsOfSecurity(data: VersionedMarket, security: Security): Promise<ListedDefect[]> {
  const part = Math.floor(data.market.securities.indexOf(security) / SECURITIES_IN_A_PART);
  return (await defectsOfPart(data, part)).filter((defect) => defect.security === security);
}

/** Every defect: by market cap, the largest first, and of one security the latest first. */
export function marketDefects(data: VersionedMarket): Promise<ListedDefect[]> {
  const { market, dataVersion } = data;
  return cached("market defects", { dataVersion }, async () => {
    const found: { size: number; defects: ListedDefect[] }[] = [];
    for (let part = 0; part < partCount(market); part += 1) {
      for (const [security, defects] of groupBy(await defectsOfPart(data, part), (defect) => defect.security))
        found.push({ size: security ? (security.sizeOn(market.lastDate ?? "") ?? 0) : Infinity, defects });
      await giveWay();
    }
    return found.sort((left, right) => right.size - left.size).flatMap(({ defects }) => defects);
  });
}
