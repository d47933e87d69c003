import { counted, formatPercent, listed } from "@/lib/core/format";
import { addDays, addMonths, earlier, firstDayOf, monthOf, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { Selection } from "../rulebook/selection-schema";
import { judgeCondition } from "../screens/judge-condition";
import type { Selected } from "./select-constituents";

/** Null where any number of constituents will do. */
export function placesToFill({ seats: rule }: Selection): number | null {
  if (rule.step === "all" || (rule.step === "ranked" && rule.fewerWillDo)) return null;
  return rule.step === "ranked" ? rule.seats : rule.larger.seats + rule.smaller.seats;
}

type Coverage = { label: string; share: number }[];

const symbolsOf = (securities: Security[], date: MarketDate): string =>
  listed(securities.map((security) => security.symbolOn(date)));

function describeCoverage(subject: string, whose: string, coverage: Coverage): { text: string; isThin: boolean } {
  const overall = coverage.reduce((total, { share }) => total + share, 0) / coverage.length;
  const absent = coverage.filter(({ share }) => share === 0).map(({ label }) => label.toLowerCase());
  const missing = absent.length > 0 ? ` The data has no ${listed(absent, "or", 15)}.` : "";
  return {
    text: `${subject} cover ${formatPercent(overall, 0)} of the ${whose} values${overall < 0.5 ? ", which is under half" : ""}.${missing}`,
    isThin: overall < 0.5 || absent.length > 0,
  };
}

function coverageWarnings({ model, group }: Selected): string[] {
  const styles = group.sieves
    .flatMap(({ coverage }) => (coverage ? [describeCoverage("The style factors", "group's", coverage)] : []))
    .flatMap(({ text, isThin }) => (isThin ? [text] : []));
  if (!model) return styles;
  const { text, isThin } = describeCoverage("The scores", "universe's", model.coverage);
  if (model.source === "imported") return isThin ? [text, ...styles] : styles;
  return [`Scores come from the open model, which is not the provider's. ${text}`, ...styles];
}

function leftOutOnBlanks({ group, request }: Selected): string[] {
  return group.sieves.flatMap((sieve) => {
    const lacking = sieve.unknown;
    const count = counted(lacking.length, "security", "securities");
    return lacking.length > 0
      ? [`“${sieve.label}” is unknown for ${count}, left out: ${symbolsOf(lacking, request.reference)}.`]
      : [];
  });
}

function keptOnBlanks(
  basis: Basis,
  { request: { selection, members, reference: date } }: Selected,
  selected: Security[],
): string[] {
  const present = new Set(members);
  const staying = selected.filter((security) => present.has(security));
  const rules = [
    ...(selection.memberScreens ?? basis.edition.entry).map((screen) => ({ label: screen.label, condition: screen })),
    ...selection.group.flatMap((step) => (step.step === "matching" ? [step] : [])),
  ];
  return rules.flatMap(({ label, condition }) => {
    const lacking = staying.filter(
      (constituent) => judgeCondition(condition, basis, constituent, { date, measuredOn: date }).outcome === "unknown",
    );
    return lacking.length > 0
      ? [`“${label}” is unknown for ${counted(lacking.length, "member")}, kept: ${symbolsOf(lacking, date)}.`]
      : [];
  });
}

function sectorWarnings({ assumptions }: Basis, { request, group }: Selected, selected: Security[]): string[] {
  if (request.selection.seats.step !== "sector-tiers") return [];
  const sectorOf = (security: Security): string | null =>
    security.attributeOn("sector", request.reference, assumptions);
  const held = new Set(selected.map(sectorOf));
  const sectors = groupBy(
    group.entrants.map(({ security }) => security),
    sectorOf,
  );
  return [...sectors].flatMap(([sector, own]) => {
    if (sector === null)
      return [`With no sector, ${symbolsOf(own, request.reference)} ${own.length === 1 ? "is" : "are"} left out.`];
    return held.has(sector)
      ? []
      : [
          `${sector} has no score among its ${counted(own.length, "security", "securities")}, so the other sectors share its weight.`,
        ];
  });
}

/** Days without prices in the months of trading that the selection reads. The weighting reports its own month's. */
function gapWarnings({ market, edition }: Basis, { request, model }: Selected): string[] {
  const months = Math.max(
    model?.source === "open" ? 12 : 0,
    edition.onePerIssuer?.tradedValueMonths ?? 0,
    ...edition.entry.map((screen) => (screen.step !== "seasoning" && "months" in screen ? screen.months : 0)),
  );
  const through = earlier(request.reference, addDays(firstDayOf(monthOf(request.weighting)), -1));
  return market.gapWarnings(addDays(addMonths(request.reference, -months), 1), through);
}

export function selectionWarnings(basis: Basis, selected: Selected): string[] {
  const { reference } = selected.request;
  const seated = selected.tiers.flatMap((tier) => [...tier.seated]);
  const derived = seated.filter(
    (security) =>
      security.attributeOn("type", reference, basis.assumptions) === "adr" && security.countIsDerivedOn(reference),
  );
  const depositary = `The count of depositary shares of ${symbolsOf(derived, reference)} is derived from a market cap, which may be the whole company's.`;
  return [
    ...coverageWarnings(selected),
    ...leftOutOnBlanks(selected),
    ...keptOnBlanks(basis, selected, seated),
    ...sectorWarnings(basis, selected, seated),
    ...gapWarnings(basis, selected),
    ...(derived.length > 0 ? [depositary] : []),
  ];
}
