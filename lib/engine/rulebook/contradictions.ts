import { Decimal } from "@/lib/core/decimal";
import type { Edition } from "./schema";

export interface Contradiction {
  path: (string | number)[];
  message: string;
}

function seatContradictions({ selection, weighting }: Edition): Contradiction[] {
  if (selection?.seats.step !== "ranked") return [];
  const { seats, fewerWillDo } = selection.seats;
  return weighting.stages.flatMap(({ cap, floor, largestKeep, largestHeldAt }, stage) => {
    const [most, least] = [new Decimal(cap).times(seats), new Decimal(floor ?? 0).times(seats)];
    const path = ["weighting", "stages", stage];
    if (most.lt(1) && !largestKeep && !largestHeldAt) {
      return [
        {
          path,
          message: `${seats} seats under a cap of ${cap} hold only ${most} of the index. That cap needs ${new Decimal(1).div(cap).ceil()} seats`,
        },
      ];
    }
    return least.gt(1) && !fewerWillDo
      ? [{ path, message: `${seats} seats on a floor of ${floor} come to ${least}, more than the whole index` }]
      : [];
  });
}

/** Settings that are each allowed, but not together. */
export function contradictionsOf(edition: Edition): Contradiction[] {
  const { selection, weighting, schedule, replacement } = edition;
  const tiered = selection?.seats.step === "tiers" || selection?.seats.step === "sector-tiers";
  const rules: [broken: boolean, path: string[], message: string][] = [
    [
      !selection && !schedule,
      [],
      "With no selection and no schedule, nothing would ever be reviewed. Expected at least one",
    ],
    [
      Boolean(selection && replacement),
      ["replacement"],
      "An index either selects its members at reviews or replaces them by a walk. Expected one of the two",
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
      "This date is counted from a review, so expected a schedule",
    ],
  ];
  return [
    ...rules.filter(([broken]) => broken).map(([, path, message]) => ({ path, message })),
    ...seatContradictions(edition),
  ];
}
