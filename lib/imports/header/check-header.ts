import { counted, listed } from "@/lib/core/format-text";
import { isFilled } from "../grid/grid";
import { Fault, quoted, type Report } from "../report";
import { ATTRIBUTES, COLUMNS, columnNamed, columnsOf, type ColumnName, type Kind } from "./columns";
import { ROWS_SEARCHED, type Header } from "./find-header";
import { recogniseKind, type Expectation } from "./recognise-kind";
import { suggestColumn } from "./suggest-column";

/** The kind of the file, or null where its rows cannot be read under this header. */
export function checkHeader(header: Header, report: Report, expect?: Expectation): Kind | null {
  const kind = header.row.fault ?? (header.knownCount > 0 ? recogniseKind(header.names, expect) : noHeader(header));
  if (kind instanceof Fault) {
    report.problems.add({ row: header.row.number }, kind);
    return null;
  }
  checkRequired(header, kind, report);
  checkHeadings(header, kind, report);
  checkRowsAbove(header, report);
  return report.problems.count === 0 ? kind : null;
}

function noHeader({ row }: Header): Fault {
  return new Fault(
    `None of the first ${ROWS_SEARCHED} rows names a known column. The file begins ${quoted(row.cells.join(" ").trim())}.`,
    "Put a header above the data, such as date,symbol,close for prices or symbol,weight for holdings.",
  );
}

function checkRequired({ row, names }: Header, kind: Kind, report: Report): void {
  const { required } = COLUMNS[kind];
  for (const column of required.filter((name) => !names.includes(name))) {
    const likely = row.cells.find((heading) => suggestColumn(heading, [column]));
    const cure = likely ? `If ${quoted(likely.trim())} is that column, rename it ${column}.` : "Add the column.";
    const message = `The header has no column ${column}, and a file of ${kind} needs ${listed(required)}.`;
    report.problems.add({ row: row.number, column }, new Fault(message, cure));
  }
}

function checkHeadings({ row, names }: Header, kind: Kind, report: Report): void {
  const used = columnsOf(kind);
  const absent = used.filter((name) => !names.includes(name));
  const harmless: readonly ColumnName[] = kind === "holdings" ? ATTRIBUTES : [];
  const symbolsAlone = kind === "holdings" && COLUMNS.holdings.optional.every((name) => absent.includes(name));
  row.cells.forEach((cell, position) => {
    const name = names[position];
    const heading = cell.trim();
    if (name && used.includes(name)) {
      if (names.indexOf(name) === position) return;
      const message = `Columns ${names.indexOf(name) + 1} and ${position + 1} are both named ${name}.`;
      report.problems.add({ row: row.number, column: name }, new Fault(message, "Remove or rename one of them."));
    } else if (heading !== "" && !(name && harmless.includes(name))) {
      const likely = suggestColumn(heading, absent);
      const cure = likely ? `Did you mean ${likely}? Rename it, or else remove it.` : "Its values are left out.";
      // Reading on would drop the sizes of the holdings and leave a bare list.
      const findings = symbolsAlone && likely && likely !== "symbol" ? report.problems : report.warnings;
      findings.add({ row: row.number }, new Fault(`A file of ${kind} has no column ${quoted(heading)}.`, cure));
    }
  });
}

function checkRowsAbove({ row, names, above }: Header, report: Report): void {
  const [first] = above;
  if (!first) return;
  const leastFilled = Math.min(2, row.cells.filter(isFilled).length);
  for (const { number, cells } of above) {
    const named = cells.map(columnNamed).filter(Boolean);
    if (named.includes("symbol") && named.length === cells.filter(isFilled).length) {
      const message = `There is a header here and another on row ${row.number}.`;
      report.problems.add({ row: number }, new Fault(message, "Keep one table to a file."));
      return;
    }
    const symbol = cells[names.indexOf("symbol")]?.trim() ?? "";
    if (!/^[A-Z][A-Z/.^-]{0,5}$/.test(symbol) || cells.filter(isFilled).length < leastFilled) continue;
    const message = `The row for ${quoted(symbol)} stands above the header, which is on row ${row.number}.`;
    report.problems.add({ row: number }, new Fault(message, "Move the header to the top, or delete this row."));
  }
  const title = quoted(first.cells.filter(isFilled).join(" "));
  const message = `Skipped ${counted(above.length, "row")} above the header, beginning ${title}.`;
  report.warnings.add({ row: first.number }, new Fault(message, "Dates and units given there are not applied."));
}
