import { sum } from "@/lib/core/decimal";
import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { PlacesRuleOf, Selection } from "@/lib/engine/rulebook/selection-schema";
import type { TierExplanation } from "@/lib/engine/selection/explain-selection";
import { selectConstituents } from "@/lib/engine/selection/select-constituents";
import type { RebalanceResult } from "@/lib/records/proposal-content";
import type { Cell } from "../write-xlsx";
import { FORMATS, formula, input, text, type ColumnRef } from "./sheet-table";
import type { Workbook } from "./workbook";

/** A sector weighs its share of the group's market cap, split between its tiers. */
function sectorTierWeights(
  book: Workbook,
  { dates }: RebalanceResult,
  selection: Selection,
  rule: PlacesRuleOf<"sector-tiers">,
  tiers: TierExplanation[],
): (tier: TierExplanation) => Cell {
  const { basis, content } = book;
  const members = content.base.holdings.map(({ id }) => basis.market.byId(id));
  const { group } = selectConstituents(basis, {
    selection,
    members,
    reference: dates.reference,
    weighting: dates.weighting,
    overrides: [],
  });
  const stocks = groupBy(group.entrants, ({ security }): string | null =>
    security.attributeOn("sector", dates.reference, basis.assumptions),
  );
  const partsOf = ({ label }: TierExplanation): [sector: string, size: "larger" | "smaller"] => [
    label.slice(0, label.lastIndexOf(",")),
    label.endsWith("larger") ? "larger" : "smaller",
  ];
  const sectors = groupBy(tiers, (tier) => partsOf(tier)[0]);
  const names = [...sectors.keys()];
  const sheet = book.table("Sectors", "Sectors", ["The universe on the reference date, by sector."], names);
  sheet.add("Sector", text, { width: 28 });
  sheet.add("Securities", (sector) => input(stocks.get(sector)?.length ?? 0), { format: FORMATS.count, summed: true });
  const sizeOf = (sector: string): string =>
    sum((stocks.get(sector) ?? []).map(({ marketCap }) => marketCap)).toString();
  const size = sheet.add("Market cap", (sector) => input(sizeOf(sector)), {
    format: FORMATS.money,
    width: 22,
    summed: true,
  });
  const weight = sheet.add("Weight", (_, row) => formula(`${size.at(row)}/${size.total}`), {
    format: FORMATS.share,
    summed: true,
  });
  return (tier) => {
    const [sector, part] = partsOf(tier);
    const whole = weight.at(names.indexOf(sector));
    if (sectors.get(sector)?.length === 1) return formula(whole);
    return formula(
      `${whole}*${book.setting(`The ${part} tier's part of a sector's weight`, rule[part].weight, FORMATS.share)}`,
    );
  };
}

/** Equal weights within a tier. `tierOfConstituent` holds tier numbers. Returns the weight of one place. */
export function tierSheet(
  book: Workbook,
  result: RebalanceResult,
  tiers: TierExplanation[],
  tierOfConstituent: ColumnRef,
): ColumnRef {
  const selection = defined(book.basis.edition.selection, "the selection that made the tiers");
  const weightOf =
    selection.seats.step === "sector-tiers"
      ? sectorTierWeights(book, result, selection, selection.seats, tiers)
      : ({ weight }: TierExplanation) => input(weight);
  const sheet = book.table(
    "Tiers",
    "Tiers",
    ["A tier's weight is shared equally among its constituents, even where places stay empty."],
    tiers,
  );
  sheet.add("Tier", ({ label }) => text(label), { width: 34 });
  const number = sheet.add("Number", (_, row) => ({ figure: String(row + 1) }), { format: FORMATS.count });
  sheet.add("Candidates", ({ candidateCount }) => input(candidateCount), { format: FORMATS.count, summed: true });
  sheet.add("Places", ({ seats }) => input(seats), { format: FORMATS.count, summed: true });
  const filled = sheet.add(
    "Constituents",
    (_, row) => formula(`COUNTIF(${tierOfConstituent.range},${number.at(row)})`),
    { format: FORMATS.count, summed: true },
  );
  const weight = sheet.add("Tier's weight", weightOf, { format: FORMATS.share, summed: true });
  return sheet.add(
    "Weight of one constituent",
    (_, row) => formula(`IF(${filled.at(row)}>0,${weight.at(row)}/${filled.at(row)},0)`),
    { format: FORMATS.share },
  );
}
