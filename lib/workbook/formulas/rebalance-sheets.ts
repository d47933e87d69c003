import { formatDate } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import type { TargetConstituent } from "@/lib/engine/weighting/weight-constituents";
import type { RebalanceResult } from "@/lib/records/proposal-content";
import { cappingSheet } from "./capping-sheets";
import { engine, FORMATS, formula, input, placeIn, text, type ColumnRef, type SheetTable } from "./sheet-table";
import { tierSheet } from "./tier-sheets";
import { TOLERANCE, type Outcome, type Workbook } from "./workbook";

function initialWeights(
  book: Workbook,
  result: RebalanceResult,
  sheet: SheetTable<TargetConstituent>,
  marketCap: ColumnRef,
): ColumnRef {
  const options = { format: FORMATS.share, summed: true } as const;
  if (book.basis.edition.weighting.by === "market-cap")
    return sheet.add("Initial weight", (_, row) => formula(`${marketCap.at(row)}/${marketCap.total}`), options);
  const tiers = result.selection?.tiers ?? [];
  if (tiers.length === 0) return sheet.add("Equal weight", () => formula(`1/COUNT(${marketCap.range})`), options);

  const places = new Map(
    tiers.flatMap(({ rows }, at) =>
      rows.filter(({ seated }) => seated).map((row) => [row.id, { ...row, tier: at + 1 }]),
    ),
  );
  const placeOf = ({ id }: TargetConstituent): { tier: number; rank: number; score: string | null } =>
    defined(places.get(id), "a constituent's place");
  if (result.selection?.model)
    sheet.add("Model score", (each) => engine(placeOf(each).score), { format: FORMATS.factor });
  sheet.add("Rank in its tier", (each) => engine(String(placeOf(each).rank)), { format: FORMATS.count });
  const tier = sheet.add("Tier", (each) => input(placeOf(each).tier), { format: FORMATS.count, width: 7 });
  const placeWeight = tierSheet(book, result, tiers, tier);
  return sheet.add("Weight by tier", (_, row) => formula(`INDEX(${placeWeight.range},${tier.at(row)})`), options);
}

/** The index before beside the targets, at the weighting date's closes. It gives the index's value, and the turnover. */
function turnoverSheet(
  book: Workbook,
  result: RebalanceResult,
  priceOf: (id: string) => string | null,
  targetOf: (id: string) => string,
): { value: string; turnover: string } {
  const sheet = book.table(
    "Turnover",
    "Before and after",
    ["One-way turnover is half the sum of the changes, up or down."],
    result.rows,
  );
  sheet.add("Symbol", ({ symbol }) => text(symbol));
  sheet.add("Change", ({ before, after }) => text(before ? (after ? "Stays" : "Leaves") : "Enters"));
  const price = sheet.add(
    "Close",
    ({ id, price: close }) => (priceOf(id) ? formula(priceOf(id) ?? "") : input(close)),
    { format: FORMATS.price },
  );
  const shares = sheet.add("Index shares before", ({ before }) => input(before?.indexShares ?? 0), {
    format: FORMATS.shares,
  });
  const value = sheet.add("Value before", (_, row) => formula(`${shares.at(row)}*${price.at(row)}`), {
    format: FORMATS.money,
    summed: true,
  });
  const options = { format: FORMATS.share, summed: true } as const;
  const before = sheet.add("Weight before", (_, row) => formula(`${value.at(row)}/${value.total}`), options);
  const after = sheet.add("Target weight", ({ id }) => formula(targetOf(id)), options);
  const moved = sheet.add(
    "Change, up or down",
    (_, row) => formula(`ABS(${after.at(row)}-${before.at(row)})`),
    options,
  );
  return { value: value.total, turnover: `${moved.total}/2` };
}

/** From market caps, through tiers and capping, to weights and index shares. */
export function rebalanceSheets(book: Workbook, result: RebalanceResult): Outcome {
  const { weighting: rule } = book.basis.edition;
  const { constituents: members, dates, stages } = result;
  const counts =
    dates.shares === dates.weighting
      ? ""
      : `, and share counts of ${formatDate(dates.shares)}, adjusted for splits since`;
  const sheet = book.table(
    "Weights",
    "From market caps to index shares",
    [
      `Closes of ${formatDate(dates.weighting)}${counts}.`,
      `Index shares = target weight × notional / close${rule.wholeShares ? ", to the nearest whole share" : ""}.`,
    ],
    members,
  );
  sheet.add("Symbol", ({ symbol }) => text(symbol));
  sheet.add("Name", ({ name }) => text(name), { width: 36 });
  const price = sheet.add("Close", (each) => input(each.price), { format: FORMATS.price });
  const count = sheet.add("Shares outstanding", (each) => input(each.sharesOutstanding), { format: FORMATS.money });
  const marketCap = sheet.add("Market cap", (_, row) => formula(`${price.at(row)}*${count.at(row)}`), {
    format: FORMATS.money,
    width: 20,
    summed: true,
  });
  const place = rule.stages.some(({ largestKeep, largestHeldAt }) => largestKeep ?? largestHeldAt)
    ? sheet.add("Place by market cap", (_, row) => placeIn(marketCap, row), { format: FORMATS.count })
    : null;

  let weights = initialWeights(book, result, sheet, marketCap);
  rule.stages.forEach((stage, position) => {
    const step = {
      stage,
      explanation: defined(stages[position], "a stage's rounds"),
      number: stages.length > 1 ? position + 1 : null,
    };
    const capped = cappingSheet(book, step, { members, weightAt: weights.at, placeAt: (row) => place?.at(row) ?? "0" });
    const heading = position === stages.length - 1 ? "Target weight" : `After stage ${position + 1}`;
    weights = sheet.add(heading, (_, row) => formula(capped.at(row)), { format: FORMATS.share, summed: true });
  });

  const rows = new Map(members.map(({ id }, row) => [id, row]));
  const cellOf = (column: ColumnRef, id: string): string | null => (rows.has(id) ? column.at(rows.get(id) ?? 0) : null);
  const before = turnoverSheet(
    book,
    result,
    (id) => cellOf(price, id),
    (id) => cellOf(weights, id) ?? "0",
  );
  const notional =
    rule.notional === "market-cap"
      ? book.derived("Notional: the constituents' total market cap", formula(marketCap.total), FORMATS.money)
      : book.derived("Notional: the index's market value", formula(before.value), FORMATS.money);
  const sharesOf = (row: number): string => `${weights.at(row)}*${notional}/${price.at(row)}`;
  const shares = sheet.add(
    "Index shares",
    (_, row) => formula(rule.wholeShares ? `ROUND(ROUND(${sharesOf(row)},6),0)` : sharesOf(row)),
    { format: FORMATS.shares },
  );
  const value = sheet.add("Value", (_, row) => formula(`${shares.at(row)}*${price.at(row)}`), {
    format: FORMATS.money,
    width: 20,
    summed: true,
  });

  const theirWeight = sheet.add("Engine's weight", ({ weight }) => engine(weight), { format: FORMATS.share });
  const theirShares = sheet.add("Engine's index shares", ({ indexShares }) => engine(indexShares), {
    format: FORMATS.shares,
  });
  const gapOf = (row: number): string =>
    `ABS(${weights.at(row)}-${theirWeight.at(row)})+ABS(${shares.at(row)}-${theirShares.at(row)})/MAX(1,${theirShares.at(row)})`;
  const gap = sheet.add("Difference", (_, row) => formula(gapOf(row)), { format: FORMATS.gap });
  book.agreements.push({ what: "Weights and index shares", holds: `MAX(${gap.range})<${TOLERANCE}` });
  return { date: dates.weighting, weightOf: (id) => `${cellOf(value, id)}/${value.total}`, turnover: before.turnover };
}
