import { once } from "node:events";
import { listed } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { readTable, type ReadResult } from "@/lib/imports/read-table";
import { ownRows, type OwnRows } from "@/lib/imports/table-rows";
import { writeCsv } from "@/lib/workbook/write-csv";
import type { Command } from "../command";
import { printWarnings } from "../output";
import { readBytes } from "../read-files";
import { choicesFor, withReadingOptions, type ReadingOptions } from "../reading-options";

const ROWS_IN_A_WRITE = 10_000;

/** One CSV holds one kind, or the kinds that stood side by side on one sheet. */
function printable({ tables, sheets }: ReadResult): OwnRows {
  const all = tables.map(({ table }) => table);
  const kind = all[0]?.kind;
  const shown = all.filter((table) => table.kind === kind || (sheets.length === 1 && table.kind !== "actions"));
  const others = [...new Set(all.filter((table) => !shown.includes(table)).map((table) => table.kind))];
  if (others.length > 0) {
    const option = sheets.length === 1 ? `--kind ${others[0]}` : "--sheet";
    printWarnings([`The file also holds ${listed(others)}, which an import takes too. Add ${option} to see them.`]);
  }
  const present = sheets.flatMap(({ columns }) => columns.flatMap(({ meaning }) => meaning ?? []));
  return ownRows(shown, new Set(present));
}

/** Waits for a slow reader, so that millions of rows never pile up in memory. False once it has gone. */
async function print(text: string): Promise<boolean> {
  return (
    process.stdout.write(text) ||
    once(process.stdout, "drain").then(
      () => true,
      () => false,
    )
  );
}

async function printCsv({ header, rows }: OwnRows): Promise<void> {
  const headerLine = writeCsv(header, []);
  let waiting: (string | null)[][] = [];
  if (!(await print(headerLine))) return;
  for (const row of rows) {
    if (waiting.push(row) < ROWS_IN_A_WRITE) continue;
    if (!(await print(writeCsv(header, waiting).slice(headerLine.length)))) return;
    waiting = [];
  }
  await print(writeCsv(header, waiting).slice(headerLine.length));
}

async function read(file: string, options: ReadingOptions): Promise<void> {
  const choices = choicesFor(options, [file])(file);
  const result = await readTable(readBytes(file), choices);
  const unused = (["symbol", "date"] as const).filter(
    (name) => choices[name] && result.table && !result.supplied.includes(name),
  );
  printWarnings([...result.warnings, ...unused.map((name) => `The file does not need --${name}, so it is not used.`)]);
  if (!result.table) throw new Refusal("bad-file", `${file} cannot be read as it is.`, { problems: result.problems });
  await printCsv(printable(result));
}

export function addReadCommand(program: Command): void {
  withReadingOptions(program.command("read"))
    .description("Print a vendor's file or a spreadsheet as CSV in Plumbline's own columns")
    .argument("<file>", "a CSV, gzipped CSV or XLSX file")
    .examples(
      "read IVV_holdings.csv",
      "read history.csv --symbol DHI",
      "read screener.csv --date 2025-08-19 --kind prices",
      'read list.xlsx --sheet June --column "Cap=market_cap:millions"',
    )
    .action(read);
}
