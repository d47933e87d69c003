import type { Problem } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import { checkHeader } from "./header/check-header";
import type { Kind } from "./header/columns";
import type { Expectation } from "./header/recognise-kind";
import { readActions } from "./kinds/read-actions";
import { readFactors } from "./kinds/read-factors";
import { readHoldings } from "./kinds/read-holdings";
import { readPrices } from "./kinds/read-prices";
import { readSecurities } from "./kinds/read-securities";
import { openFile } from "./open-file";
import { Fault, Report } from "./report";
import { Sheet } from "./sheet";

export interface ReadOptions {
  /** Settles whether `symbol,name,exchange` lists members or describes securities, and refuses the other sort. */
  expect?: Expectation;
}

export interface ReadResult {
  /** Null if there is any problem: a file is taken whole or not at all. */
  table: Table | null;
  /** The rows under the header, wrong and repeated ones included. */
  rowCount: number;
  problems: Problem[];
  warnings: Problem[];
}

/** Reads a CSV, gzipped CSV or XLSX file of any kind. Bad input gives problems, and never throws. */
export async function readTable(
  file: { name: string; bytes: Uint8Array },
  { expect }: ReadOptions = {},
): Promise<ReadResult> {
  const report = new Report(file.name);
  const result = (table: Table | null, rowCount = 0): ReadResult => ({
    table: report.problems.count === 0 ? table : null,
    rowCount,
    problems: report.problems.list(),
    warnings: report.warnings.list(),
  });

  const header = await openFile(file.bytes, report);
  const kind = header && checkHeader(header, report, expect);
  if (!header || !kind) return result(null);

  const sheet = new Sheet(header, kind, report);
  const table = readRows(sheet, kind);
  if (sheet.rowCount === 0) {
    // A quiet week has no corporate actions, but every other kind of file is empty only by mistake.
    const findings = kind === "actions" ? report.warnings : report.problems;
    const fault = new Fault("The file has a header but no rows.", "Check that the export finished.");
    findings.add({ row: header.row.number }, fault);
  }
  return result(table, sheet.rowCount);
}

function readRows(sheet: Sheet, kind: Kind): Table {
  switch (kind) {
    case "securities":
      return { kind, rows: readSecurities(sheet) };
    case "prices":
      return { kind, prices: readPrices(sheet) };
    case "actions":
      return { kind, rows: readActions(sheet) };
    case "factors":
      return { kind, rows: readFactors(sheet) };
    case "holdings":
      return { kind, rows: readHoldings(sheet) };
  }
}
