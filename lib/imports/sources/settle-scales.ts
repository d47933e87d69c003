import { formatNumber } from "@/lib/core/format";
import { doubleColumn } from "../cells/number";
import type { Meaning } from "../choices";
import { CHOSEN } from "../header/find-header";
import { Fault, quoted } from "../report";
import type { Sheet } from "../sheet";

// The units of a column, where its figures or its source show what its heading does not.

const ROWS_SAMPLED = 2000;

/** The figures that carry no unit of their own, such as % or B. A fund's lines of cash count. */
function bareFigures(sheet: Sheet, meaning: Meaning, mostRows = ROWS_SAMPLED): number[] {
  if (!sheet.has(meaning)) return [];
  const read = doubleColumn({ dollars: true, large: meaning !== "weight" })({ ...sheet.column(meaning), exponent: 0 });
  const figures: number[] = [];
  let rows = 0;
  sheet.walk((row, reason) => {
    const text = sheet.text(row, meaning);
    const value = reason === "total" || reason === "note" || !/\d\)?$/.test(text) ? null : read(text);
    if (typeof value === "number" && value !== 0) figures.push(value);
    return ++rows < mostRows ? undefined : "stop";
  });
  return figures;
}

const median = (values: number[]): number | undefined =>
  values.toSorted((left, right) => left - right)[values.length >> 1];
const isNear = (value: number, target: number): boolean => Math.abs(value / target - 1) <= 0.1;

function isChosen({ header, plan }: Sheet, meaning: Meaning): boolean {
  const column = header.understood[plan.positions.get(meaning) ?? -1];
  return column?.rank === CHOSEN && column.scale !== undefined;
}

/** Weights add up to one or to a hundred, whatever their heading says. */
function settleWeights(sheet: Sheet): void {
  const weights = bareFigures(sheet, "weight", Infinity);
  if (weights.length === 0 || isChosen(sheet, "weight")) return;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const said = sheet.plan.scales.get("weight") === "percent";
  const shown = isNear(total, 1)
    ? false
    : said || isNear(total, 100) || (sheet.plan.fund && weights.some((weight) => weight > 1));
  if (shown === said) return;
  sheet.plan.scales.set("weight", shown ? "percent" : "units");
  const message = `The weights add up to ${formatNumber(total, 2)}, so they were read as ${shown ? "percentages" : "fractions"}.`;
  sheet.report.warnings.add({ column: "weight" }, new Fault(message, "Check that no constituent is missing."));
}

/** Finviz gives market caps and share counts in millions, and does not say so. */
function isFinviz({ plan: { headings } }: Sheet): boolean {
  return (
    headings.has("ticker") && (headings.has("no") || ["company", "p/e", "change"].every((key) => headings.has(key)))
  );
}

/** No listed company is worth less than a million dollars, or has only some thousands of shares. */
function settleSize(sheet: Sheet, meaning: "market_cap" | "shares_outstanding"): void {
  const { plan, report } = sheet;
  if (plan.scales.has(meaning)) return;
  const figures = bareFigures(sheet, meaning);
  // Under our own heading, whole numbers of shares are never rescaled.
  if (!plan.vendor && meaning === "shares_outstanding" && figures.every(Number.isInteger)) return;
  const typical = median(figures);
  // Where the large figures end in M or B, the bare ones are the few that are truly small.
  if (
    typical === undefined ||
    (typical >= 10_000 && plan.vendor && sheet.find(meaning, (text) => /\d ?[MBT]$/i.exec(text)))
  )
    return;
  const shares = meaning === "market_cap" ? typical / (median(bareFigures(sheet, "close")) ?? 50) : typical;
  // In thousands, a list of large companies seems to have some hundred thousand shares each.
  if (shares >= (plan.vendor && meaning === "market_cap" ? 2_000_000 : 100_000)) return;
  const heading = sheet.heading(meaning);
  const found = `The figures under ${quoted(heading)} are typically ${formatNumber(typical, typical < 100 ? 2 : 0)}`;
  if (isFinviz(sheet) && shares < 100_000) {
    plan.scales.set(meaning, "millions");
    const message = `${found}, and the columns are those of Finviz, so they were read as millions.`;
    return report.warnings.add({ column: meaning }, new Fault(message, "If they are in other units, say which."));
  }
  const remedy = `Say what units they are in, in the heading or the mapping (--column "${heading}=${meaning}:millions" on the command line).`;
  const fault = new Fault(`${found}, which is too little for a listed company in plain units.`, remedy);
  (plan.vendor && shares < 25_000 ? report.problems : report.warnings).add({ column: meaning }, fault);
}

/** The typical size from which a rate is a percentage that has lost its sign, as a yield of 2.5 is. */
const RATES: [Meaning, number][] = [
  ["dividend_yield", 0.5],
  ["return_on_equity", 3],
  ["long_term_growth", 3],
  ["earnings_growth", 3],
  ["sales_growth", 3],
];

function checkRate(sheet: Sheet, meaning: Meaning, least: number): void {
  if (sheet.plan.scales.has(meaning) || (median(bareFigures(sheet, meaning).map(Math.abs)) ?? 0) < least) return;
  const heading = sheet.heading(meaning);
  const message = `The figures under ${quoted(heading)} look like percentages, but have no % sign.`;
  const remedy = `Put % in the heading, or say so in the mapping (--column "${heading}=${meaning}:percent" on the command line).`;
  sheet.report[sheet.plan.vendor ? "problems" : "warnings"].add({ column: meaning }, new Fault(message, remedy));
}

export function settleScales(sheet: Sheet): void {
  settleWeights(sheet);
  settleSize(sheet, "market_cap");
  settleSize(sheet, "shares_outstanding");
  for (const [meaning, least] of RATES) checkRate(sheet, meaning, least);
}
