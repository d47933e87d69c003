import { listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Problem } from "@/lib/core/problems";
import type { Tick } from "@/lib/core/tick";
import type { CellReader, Column, ColumnReader } from "../cells/column";
import { dateColumn } from "../cells/date";
import { doubleColumn } from "../cells/number";
import { symbolColumn } from "../cells/symbol";
import { cleanCell, isPlaceholder } from "../cells/text";
import type { GridRow } from "../grid/grid";
import { spellingKey } from "../header/columns";
import type { Header } from "../header/find-header";
import { openFile } from "../open-file";
import { Fault, quoted, Report } from "../report";
import { shapeCheck } from "../row-shape";
import { priceFor, readKind, readStamp, type Stamp } from "./tick-fields";

const HEADINGS = {
  time: ["time", "timestamp", "datetime", "trade time"],
  symbol: ["symbol", "ticker"],
  price: ["price", "last", "last price", "last sale", "trade price"],
  date: ["date", "trade date"],
  kind: ["kind", "event", "action"],
  id: ["id", "trade id"],
};
type Name = keyof typeof HEADINGS;
const REQUIRED: Name[] = ["time", "symbol", "price"];
const DATE_SPELLED_OTHERWISE = /^(?!\d{4}-\d\d-\d\d)([^:]{6,30}?),? (\d\d?:\d\d:.*)$/;

/** Its date is null where the file gives only times. */
export type FileTick = Omit<Tick, "date"> & { date: MarketDate | null };

export interface TickFile {
  /** In the file's order. Empty if there is any problem. */
  ticks: FileTick[];
  problems: Problem[];
  warnings: Problem[];
}

function positionsOf({ row }: Header, report: Report): Record<Name, number> | null {
  const keys = row.cells.map(spellingKey);
  const found = Object.entries(HEADINGS).map(([name, spellings]) => {
    const all = keys.flatMap((key, position) => (spellings.map(spellingKey).includes(key) ? [position] : []));
    const headings = listed(all.map((position) => quoted(row.cells[position] ?? "")));
    if (all.length > 1)
      report.problems.add(
        { row: row.number },
        new Fault(`${headings} could each be the ${name}.`, "Keep one of them."),
      );
    return [name, all[0] ?? -1];
  });
  const positions = Object.fromEntries(found) as Record<Name, number>;
  const missing = REQUIRED.filter((name) => positions[name] < 0);
  const remedy = "A trades file has the columns time, symbol and price, and may have date, kind and id.";
  if (missing.length > 0)
    report.problems.add({ row: row.number }, new Fault(`The header has no ${listed(missing, "or")} column.`, remedy));
  return report.problems.count === 0 ? positions : null;
}

function readRows(header: Header, positions: Record<Name, number>, report: Report): FileTick[] {
  const textOf = ({ cells }: GridRow, name: Name): string => cleanCell(cells[positions[name]] ?? "");
  let current = 0;

  function readerOf<Value>(name: Name, reader: ColumnReader<Value>): CellReader<Value> {
    const find: Column["find"] = (test) => {
      let sighting: ReturnType<typeof find<NonNullable<ReturnType<typeof test>>>> = null;
      header.grid.scan((row) => {
        const text = textOf(row, name);
        const finding = row.number > header.row.number ? test(text) : null;
        if (finding !== null && finding !== undefined) sighting = { finding, text, row: row.number };
        return sighting ? "stop" : undefined;
      });
      return sighting;
    };
    const warn = (fault: Fault): void => report.warnings.add({ row: current, column: name }, fault);
    return reader({ delimiter: header.grid.delimiter, find, findBeside: () => null, warn });
  }

  /** Undefined for a cell that is wrong, which has been reported. */
  function cell<Value>(row: GridRow, name: Name, read: CellReader<Value>): Value | null | undefined {
    const text = textOf(row, name);
    const value = text === "" ? null : read(text);
    const blank = value === null && (name === "time" || name === "symbol" || (name === "date" && positions.date >= 0));
    const fault = blank ? new Fault(`Every row needs its ${name}.`, "Fill it in, or delete the row.") : value;
    if (!(fault instanceof Fault)) return fault;
    report.problems.add({ row: row.number, column: name }, fault);
    return undefined;
  }

  const [readDate, readSymbol] = [readerOf("date", dateColumn), readerOf("symbol", symbolColumn)];
  const readDollars = readerOf("price", doubleColumn({ dollars: true }));
  const readDateOfTime = readerOf("time", dateColumn);
  function readTime(text: string, day: MarketDate | null): Stamp | Fault {
    const [, spelled, time] = DATE_SPELLED_OTHERWISE.exec(text) ?? [];
    const date = spelled ? readDateOfTime(spelled) : null;
    return date instanceof Fault ? date : readStamp(date ? `${date} ${time}` : text, day);
  }
  const linesUp = shapeCheck(header, report);
  const ticks: FileTick[] = [];
  header.grid.scan((row) => {
    current = row.number;
    if (row.number <= header.row.number || !linesUp(row)) return undefined;
    const day = cell(row, "date", readDate);
    const stamp = day === undefined ? undefined : cell(row, "time", (text) => readTime(text, day));
    const [symbol, named, dollars] = [
      cell(row, "symbol", readSymbol),
      cell(row, "kind", readKind),
      cell(row, "price", readDollars),
    ];
    if (!stamp || !symbol || named === undefined || dollars === undefined) return undefined;
    const kind = named ?? "trade";
    const [price, id] = [priceFor(kind, dollars), textOf(row, "id")];
    if (price instanceof Fault) report.problems.add({ row: row.number, column: "price" }, price);
    else
      ticks.push({
        date: stamp.date,
        time: stamp.time,
        symbol,
        kind,
        price,
        id: id === "" || isPlaceholder(id) ? null : id,
      });
    return undefined;
  });
  if (ticks.length === 0 && report.problems.count === 0)
    report.problems.add({}, new Fault("The file has a header but no rows.", "Check that the export finished."));
  return ticks;
}

/** Reads a CSV, gzipped CSV or XLSX file of trades. Bad input gives problems, and never throws. */
export async function readTicks({ name, bytes }: { name: string; bytes: Uint8Array }): Promise<TickFile> {
  const report = new Report(name);
  const header = await openFile(bytes, report);
  const positions = header && positionsOf(header, report);
  const ticks = header && positions ? readRows(header, positions, report) : [];
  return {
    ticks: report.problems.count === 0 ? ticks : [],
    problems: report.problems.list(),
    warnings: report.warnings.list(),
  };
}
