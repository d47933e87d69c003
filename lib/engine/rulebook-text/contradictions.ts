import type { Edition } from "../rulebook/schema";
import { dateContradictions } from "./date-contradictions";
import { placeContradictions } from "./place-contradictions";
import { screenContradictions } from "./screen-contradictions";

export interface Contradiction {
  path: (string | number)[];
  message: string;
}

/** Settings that are each allowed, but not together. */
export function contradictionsOf(edition: Edition): Contradiction[] {
  const { selection, weighting, schedule, replacement } = edition;
  const tiered = selection?.seats.step === "tiers" || selection?.seats.step === "sector-tiers";
  const rules: [broken: boolean, path: string[], message: string][] = [
    [
      !selection && !schedule,
      [],
      "With no selection and no schedule, nothing would ever be reconstituted or rebalanced. Expected at least one",
    ],
    [
      Boolean(selection && replacement),
      ["replacement"],
      "An index either selects its constituents at reconstitutions or replaces them from a candidate ranking. Expected one of the two",
    ],
    [
      tiered && weighting.by !== "equal",
      ["weighting", "by"],
      "Tiers have weights of their own, so expected `by: equal`",
    ],
    [
      weighting.by === "equal" && weighting.stages.length > 0,
      ["weighting", "stages"],
      "Equal weights take no capping stages. Expected none, or `by: market-cap`",
    ],
    [
      !schedule && (weighting.stages.length > 0 || weighting.by === "equal"),
      ["weighting"],
      "With no schedule an index follows shares outstanding each day, uncapped. Expected a schedule",
    ],
    [
      !schedule && weighting.sharesOn !== undefined,
      ["weighting", "sharesOn"],
      "This date is counted from a scheduled change, so expected a schedule",
    ],
    [
      weighting.wholeShares && weighting.notional === "index-value" && Number(weighting.launchNotional) < 1e6,
      ["weighting", "launchNotional"],
      `Whole shares of a notional of ${weighting.launchNotional} would round constituents away. Expected 1000000 or more`,
    ],
  ];
  return [
    ...rules.filter(([broken]) => broken).map(([, path, message]) => ({ path, message })),
    ...placeContradictions(edition),
    ...screenContradictions(edition),
    ...dateContradictions(edition),
  ];
}
