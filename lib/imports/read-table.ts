import type { Problem } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import type { Choices, Mapping, Question } from "./choices";
import { askForSheet, chooseSheets, type PlannedSheet } from "./choose-sheets";
import { signatureOf, type MappingFor } from "./header/find-header";
import { planColumns } from "./header/plan-columns";
import type { Expectation } from "./header/recognise-kind";
import { openSheets } from "./open-file";
import { overlap, periodOf } from "./period-of";
import { readSheet, type ReadTable } from "./read-sheet";
import type { SheetReading } from "./reading";
import { Fault, Report } from "./report";

export interface ReadOptions extends Choices {
  /** Settles whether `symbol,name,exchange` lists constituents or describes securities, and refuses the other sort. */
  expect?: Expectation;
  /** Earlier mappings, by the signature of their source. A choice made now overrides them. */
  remembered?: ReadonlyMap<string, Mapping>;
  /** The choices that were given for several files at once. Such a date is not meant for a securities file. */
  shared?: ("symbol" | "date")[];
}

export interface ReadResult {
  /** The first of `tables`. Null if there is any problem: a file is taken whole or not at all. */
  table: Table | null;
  /** A screener gives several, and so may a workbook. */
  tables: ReadTable[];
  /** The rows under the first header, wrong and repeated ones included. */
  rowCount: number;
  problems: Problem[];
  warnings: Problem[];
  questions: Question[];
  /** The choices that were used in place of a missing column. */
  supplied: ("symbol" | "date")[];
  sheets: SheetReading[];
  /** A workbook's sheets that are not empty. */
  sheetNames: string[];
}

function mappingOf({ columns, kind, dateOrder, decimalMark, remembered }: ReadOptions): MappingFor {
  const chosen = Object.entries({ columns, kind, dateOrder, decimalMark }).filter(([, value]) => value !== undefined);
  return (headings) => {
    const earlier = remembered?.size ? remembered.get(signatureOf(headings)) : undefined;
    const mapping: Mapping = { ...earlier, ...Object.fromEntries(chosen) };
    return earlier?.columns ? { ...mapping, columns: { ...earlier.columns, ...columns } } : mapping;
  };
}

function choicesFor({ plan, header }: PlannedSheet, options: ReadOptions, report: Report): Choices {
  const { symbol, date, shared, remembered } = options;
  if (remembered?.has(signatureOf(header.row.cells))) {
    const message = "The file was read by the mapping that was saved for files with these headings.";
    report.warnings.add(
      { row: header.row.number },
      new Fault(message, "It can be changed or forgotten on the Data page."),
    );
  }
  return { symbol, date: shared?.includes("date") && plan.kinds[0] === "securities" ? undefined : date };
}

function suppliedBy({ symbol, date }: Choices, { plan: { positions, kinds } }: PlannedSheet): ReadResult["supplied"] {
  if (kinds[0] === "holdings") return [];
  const dated = kinds[0] === "actions" || positions.has("date") || positions.has("as_of");
  return [
    ...(symbol && !positions.has("symbol") ? ["symbol" as const] : []),
    ...(date && !dated ? ["date" as const] : []),
  ];
}

/** Reads a CSV, gzipped CSV or XLSX file of any kind. Bad input gives problems, and never throws. */
export async function readTable(
  file: { name: string; bytes: Uint8Array },
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { expect } = options;
  const report = new Report(file.name);
  const headers = await openSheets(file.bytes, report, mappingOf(options));
  const planned = headers.map((header) => ({ header, plan: planColumns(header, expect) }));
  const chosen = chooseSheets(planned, report, options.sheet, expect);

  const read: (ReadTable & { from: PlannedSheet })[] = [];
  const sheets: SheetReading[] = [];
  const supplied = new Set<"symbol" | "date">();
  for (const from of chosen) {
    report.sheet = chosen.length > 1 ? from.header.grid.sheetName : null;
    const choices = choicesFor(from, options, report);
    const { tables, reading } = readSheet(from.header, from.plan, choices, report, expect);
    for (const choice of suppliedBy(choices, from)) {
      if (supplied.has(choice) && choice === "symbol") report.problems.add({}, askForSheet(chosen));
      supplied.add(choice);
    }
    report.sheet = null;
    sheets.push(reading);
    for (const each of tables) {
      const rival = read.find(
        ({ table }) => table.kind === each.table.kind && overlap(periodOf(table), periodOf(each.table)),
      );
      if (rival) report.problems.add({}, askForSheet([rival.from, from]));
      read.push({ ...each, from });
    }
    if (report.problems.count > 0) break;
  }

  const tables = report.problems.count === 0 ? read.map(({ from, ...table }) => table) : [];
  return {
    table: tables[0]?.table ?? null,
    tables,
    rowCount: read[0]?.rowCount ?? 0,
    problems: report.problems.list(),
    warnings: report.warnings.list(),
    questions: [...report.questions],
    supplied: [...supplied],
    sheets,
    sheetNames: headers.flatMap(({ grid }) => grid.sheetName ?? []),
  };
}
