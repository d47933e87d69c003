import { Decimal, ONE, type DecimalText } from "@/lib/core/decimal";
import type { Position } from "../composition/positions";
import type { Security } from "../market/security";
import type { Edition } from "../rulebook/schema";
import { weightConstituents, type Weighting, type WeightingDates } from "./weight-constituents";

/** Securities that share a weight. */
export interface WeightedGroup {
  weight: Decimal;
  seated: ReadonlySet<Security>;
}

export interface WeightingTerms {
  /** Without them, the constituents are one tier. */
  tiers?: WeightedGroup[];
  /** The index's market value on the weighting date. Without one, it is being launched. */
  indexValue?: Decimal | null;
  /** A waiver: no stage caps below this. */
  waivedCap?: DecimalText | null;
}

/** By an edition's weighting. Equal weight = the tier's weight / its constituents. */
export function weightByRule(
  { weighting: rule }: Edition,
  constituents: Security[],
  dates: WeightingDates,
  { tiers = [{ weight: ONE, seated: new Set(constituents) }], indexValue, waivedCap }: WeightingTerms = {},
): { weighting: Weighting; positions: Position[] } {
  const stages = rule.stages.map((stage) =>
    waivedCap && Number(waivedCap) > Number(stage.cap) ? { ...stage, cap: waivedCap } : stage,
  );
  const equal = tiers.flatMap(({ weight, seated }) =>
    [...seated].map((security) => [security, weight.div(seated.size)] as const),
  );
  return weightConstituents(constituents, stages, dates, {
    weights: rule.by === "equal" ? new Map(equal) : undefined,
    notional: rule.notional === "index-value" ? (indexValue ?? new Decimal(rule.launchNotional)) : undefined,
    wholeShares: rule.wholeShares,
  });
}
