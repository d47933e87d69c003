import { Decimal } from "@/lib/core/decimal";
import { formatPercent } from "@/lib/core/format";
import { compareWithLimit, type CheckResult } from "../checks/check-result";
import type { Selected } from "./select-constituents";
import { placesToFill } from "./selection-findings";

/** A tier that cannot fill its places keeps its weight, and raises this breach. */
export function placeChecks({ request: { selection }, tiers }: Selected): CheckResult[] {
  const places = placesToFill(selection);
  if (places === null) return [];
  const filled = tiers.reduce((total, { seated }) => total + seated.size, 0);
  const measurement = {
    value: new Decimal(filled),
    limit: String(places),
    unit: "count" as const,
    bound: "least" as const,
    contributors: [],
  };
  const notes = tiers
    .filter((tier) => tier.seated.size < tier.seats)
    .map(
      (tier) =>
        `${tier.label}: ${tier.seated.size} of ${tier.seats} seats are filled, and keep the full weight of ${formatPercent(tier.weight, 0)}.`,
    );
  return [
    {
      id: "seats",
      label: "Seats filled",
      requirement: `All ${places} seats must be filled.`,
      ...measurement,
      ...compareWithLimit(measurement),
      near: false,
      notes,
    },
  ];
}
