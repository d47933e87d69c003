import { Decimal } from "@/lib/core/decimal";
import { formatPercent } from "@/lib/core/format-number";
import { counted, listed } from "@/lib/core/format-text";
import type { Basis } from "../basis";
import { compareWithLimit, type CheckResult } from "../checks/check-result";
import type { Selected } from "./select-members";
import type { Selection } from "../rulebook/selection-schema";

/** Null where any number of members will do. */
export function seatsToFill({ seats: rule }: Selection): number | null {
  if (rule.step === "all" || (rule.step === "ranked" && rule.fewerWillDo)) return null;
  return rule.step === "ranked" ? rule.seats : rule.larger.seats + rule.smaller.seats;
}

/** A tier that cannot fill its seats keeps its weight, and raises this breach. */
export function seatChecks({ request: { selection }, tiers }: Selected): CheckResult[] {
  const seats = seatsToFill(selection);
  if (seats === null) return [];
  const filled = tiers.reduce((total, { seated }) => total + seated.size, 0);
  const measurement = {
    value: new Decimal(filled),
    limit: String(seats),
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
      requirement: `All ${seats} seats must be filled.`,
      ...measurement,
      ...compareWithLimit(measurement),
      near: false,
      notes,
    },
  ];
}

function modelWarnings({ model }: Selected): string[] {
  if (!model) return [];
  const overall = model.coverage.reduce((total, { share }) => total + share, 0) / model.coverage.length;
  const absent = model.coverage.filter(({ share }) => share === 0).map(({ label }) => label.toLowerCase());
  const coverage = `The scores cover ${formatPercent(overall, 0)} of the universe's values${overall < 0.5 ? ", which is under half" : ""}.`;
  if (model.source === "imported") return overall < 0.5 ? [coverage] : [];
  const missing = absent.length > 0 ? ` The data has no ${listed(absent, "or", 15)}.` : "";
  return [`Scores come from the open model, which is not the provider's. ${coverage}${missing}`];
}

export function selectionWarnings({ assumptions }: Basis, selected: Selected): string[] {
  const { request, group, tiers } = selected;
  const { reference, selection } = request;
  const symbolsOf = (securities: { symbolOn: (date: string) => string }[]): string =>
    listed(securities.map((security) => security.symbolOn(reference)));
  const blanks = group.sieves.flatMap(({ label, stopped }) => {
    const lacking = [...stopped].filter(([, { outcome }]) => outcome === "unknown").map(([security]) => security);
    return lacking.length > 0
      ? [
          `“${label}” is unknown for ${counted(lacking.length, "security", "securities")}, left out: ${symbolsOf(lacking)}.`,
        ]
      : [];
  });
  const securities = group.entrants.map(({ security }) => security);
  const sectorless =
    selection.seats.step === "sector-tiers"
      ? securities.filter((security) => security.attributesOn(reference, assumptions).sector === null)
      : [];
  const derived = tiers
    .flatMap(({ seated }) => [...seated])
    .filter(
      (security) =>
        security.attributesOn(reference, assumptions).type === "adr" && security.countIsDerivedOn(reference),
    );
  return [
    ...modelWarnings(selected),
    ...blanks,
    ...(sectorless.length > 0
      ? [`With no sector, ${symbolsOf(sectorless)} ${sectorless.length === 1 ? "is" : "are"} left out.`]
      : []),
    ...(derived.length > 0
      ? [
          `The count of depositary shares of ${symbolsOf(derived)} is derived from a market cap, which may be the whole company's.`,
        ]
      : []),
  ];
}
