import type { GridRow } from "../grid/grid";
import { Fault, type Report } from "../report";
import type { Sheet } from "../sheet";

export interface Repeat {
  /** In words, such as "DHI on 2025-06-02". */
  key: string;
  row: number;
  firstRow: number;
  identical: boolean;
}

export function reportRepeat(report: Report, { key, row, firstRow, identical }: Repeat): void {
  if (identical) {
    report.warnings.add({ row }, new Fault(`The row for ${key} repeats row ${firstRow}.`, "It counts once."));
  } else {
    const message = `The row for ${key} conflicts with row ${firstRow}, which gives other values.`;
    report.problems.add({ row, column: "symbol" }, new Fault(message, "Keep the right one and delete the other."));
  }
}

/** Reads every row, keeping one for each key. `read` gives undefined for a row that it has found wrong. */
export function distinctRows<Row>(
  sheet: Sheet,
  read: (row: GridRow) => Row | Row[] | undefined,
  keyOf: (row: Row) => string,
): Row[] {
  const firsts = new Map<string, { number: number; record: Row }>();
  sheet.forEachRow((row) => {
    for (const record of ([] as Row[]).concat(read(row) ?? [])) {
      const key = keyOf(record);
      const first = firsts.get(key);
      if (first) {
        const identical = JSON.stringify(first.record) === JSON.stringify(record);
        reportRepeat(sheet.report, { key, row: row.number, firstRow: first.number, identical });
      } else firsts.set(key, { number: row.number, record });
    }
  });
  return Array.from(firsts.values(), ({ record }) => record);
}
