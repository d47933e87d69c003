import { formatDate } from "@/lib/core/format";
import type { ConstituentsResult } from "@/lib/records/proposal-content";
import { engine, FORMATS, formula, input, placeIn, text, type ColumnRef } from "./sheet-table";
import { TOLERANCE, type Outcome, type Workbook } from "./workbook";

export interface Staying {
  ids: string[];
  /** Zero for the newcomer and for the constituent that leaves. */
  value: ColumnRef;
  place: ColumnRef;
}

/** A removal, an addition or both. The others keep their index shares. */
export function replacementSheet(book: Workbook, result: ConstituentsResult): Outcome & { staying: Staying } {
  const date = result.change.sharesAsOf;
  const sheet = book.table(
    "Weights",
    "Weights before and after",
    [
      `Closes of ${formatDate(date)}. A newcomer enters with its shares outstanding, so at its market cap. The others keep their index shares.`,
    ],
    result.rows,
  );
  const [money, share] = [
    { format: FORMATS.money, summed: true },
    { format: FORMATS.share, summed: true },
  ] as const;
  sheet.add("Symbol", ({ symbol }) => text(symbol));
  sheet.add("Name", ({ name }) => text(name), { width: 36 });
  const change = sheet.add("Change", ({ before, after }) => ({
    text: before ? (after ? "Stays" : "Leaves") : "Enters",
    look: "input",
  }));
  const price = sheet.add("Close", (row) => input(row.price), { format: FORMATS.price });
  const held = sheet.add("Index shares before", ({ before }) => input(before?.indexShares ?? 0), {
    format: FORMATS.shares,
  });
  const count = sheet.add(
    "Newcomer's shares outstanding",
    ({ before, after }) => (before ? null : input(after?.indexShares ?? 0)),
    { format: FORMATS.money },
  );
  const valueBefore = sheet.add("Value before", (_, row) => formula(`${held.at(row)}*${price.at(row)}`), money);
  const before = sheet.add("Weight before", (_, row) => formula(`${valueBefore.at(row)}/${valueBefore.total}`), share);
  const sharesOf = (row: number): string =>
    `IF(${change.at(row)}="Enters",${count.at(row)},IF(${change.at(row)}="Stays",${held.at(row)},0))`;
  const shares = sheet.add("Index shares", (_, row) => formula(sharesOf(row)), { format: FORMATS.shares });
  const value = sheet.add("Value", (_, row) => formula(`${shares.at(row)}*${price.at(row)}`), money);
  const after = sheet.add("Weight", (_, row) => formula(`${value.at(row)}/${value.total}`), share);
  const moved = sheet.add("Change, up or down", (_, row) => formula(`ABS(${after.at(row)}-${before.at(row)})`), share);
  const kept = sheet.add(
    "Value that stays",
    (_, row) => formula(`IF(${change.at(row)}="Stays",${value.at(row)},0)`),
    money,
  );
  const place = sheet.add("Place among those", (_, row) => placeIn(kept, row), { format: FORMATS.count });
  const theirs = sheet.add("Engine's weight", (row) => engine(row.after?.weight ?? "0"), { format: FORMATS.share });
  const gap = sheet.add("Difference", (_, row) => formula(`ABS(${after.at(row)}-${theirs.at(row)})`), {
    format: FORMATS.gap,
  });
  book.agreements.push({ what: "Weights and index shares", holds: `MAX(${gap.range})<${TOLERANCE}` });

  const ids = result.rows.map(({ id }) => id);
  return {
    date,
    weightOf: (id) => after.at(ids.indexOf(id)),
    turnover: `${moved.total}/2`,
    staying: { ids, value: kept, place },
  };
}
