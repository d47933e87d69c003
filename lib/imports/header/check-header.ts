import { counted, listed } from "@/lib/core/format";
import type { Choices, Meaning } from "../choices";
import { isFilled } from "../grid/grid";
import { symbolsAcross } from "../grid/unstack";
import { LIMITS, TOO_MANY_COLUMNS, tooManyRows } from "../limits";
import { Fault, quoted, type Report } from "../report";
import { columnNamed, COLUMNS, columnsOf, type ColumnName, type Kind } from "./columns";
import { CHOSEN, ROWS_SEARCHED, type Header } from "./find-header";
import type { Plan } from "./plan-columns";
import { wrongSort, type Expectation } from "./recognise-kind";
import { suggestColumn } from "./suggest-column";
import { understand, type Sense } from "./vocabulary";

export const GIVE_THE_DATE = "Give the date that they are for (--date on the command line).";

/** Reports whatever keeps the rows from being read under this header. `given` stands in for missing columns. */
export function checkHeader(header: Header, plan: Plan, given: Choices, report: Report, expect?: Expectation): void {
  const fault = header.row.fault ?? pastLimits(header, plan) ?? noHeader(header) ?? wrongSort(plan.kinds[0], expect);
  if (fault) return report.problems.add({ row: header.row.number }, fault);
  checkRequired(header, plan, given, report);
  for (const { meaning, positions } of plan.rivals) {
    const message = `Columns ${positions[0] + 1} and ${positions[1] + 1} are both named ${meaning}.`;
    report.problems.add(
      { row: header.row.number, column: meaning },
      new Fault(message, "Remove or rename one of them."),
    );
  }
  checkUnread(header, plan, report);
  checkRowsAbove(header, plan, report);
}

function pastLimits({ row, grid }: Header, { kinds }: Plan): Fault | null {
  if (row.cells.findLastIndex(isFilled) >= LIMITS.columns) return TOO_MANY_COLUMNS;
  const limit = kinds[0] === "prices" ? LIMITS.priceRows : LIMITS.otherRows;
  return grid.rowCount - row.number > limit ? tooManyRows(limit) : null;
}

function noHeader({ row, knownCount }: Header): Fault | null {
  if (symbolsAcross(row) && knownCount < row.cells.filter(isFilled).length) {
    return new Fault(
      "The file has a column for each symbol, and does not say what the figures are.",
      "If they are closes as traded, read it as prices (--kind prices on the command line).",
    );
  }
  if (knownCount > 0) return null;
  return new Fault(
    `None of the first ${ROWS_SEARCHED} rows names a known column. The likeliest reads ${quoted(row.cells.join(" ").trim())}.`,
    "Put a header above the data, such as date,symbol,close, or say what each column is (--column on the command line).",
  );
}

function checkRequired(
  { row, understood }: Header,
  { kinds: [kind], positions }: Plan,
  given: Choices,
  report: Report,
): void {
  const { required } = COLUMNS[kind];
  const supplied: Partial<Record<ColumnName, unknown>> = {
    symbol: kind !== "holdings" && kind !== "securities" && given.symbol,
    date: given.date,
    as_of: given.date,
    action: positions.has("dividend") || positions.has("split"),
  };
  for (const column of required.filter((name) => !positions.has(name) && !supplied[name])) {
    const likely = row.cells.find((heading, position) => !understood[position] && suggestColumn(heading, [column]));
    const rename = likely ? `If ${quoted(likely.trim())} is that column, rename it ${column}.` : "";
    const message = `The header has no column ${column}, and a file of ${kind} needs ${listed(required)}.`;
    let fault = new Fault(message, rename || "Add the column.");
    if (column === "symbol" && kind !== "holdings" && kind !== "securities") {
      const remedy = `If every row is of one security, give its symbol (--symbol on the command line). ${rename}`;
      fault = new Fault(message, remedy.trim(), "symbol");
    } else if (column === "date" || column === "as_of") {
      const remedy = `If every row is of one day, give its date (--date on the command line). ${rename}`;
      fault = new Fault(message, remedy.trim(), "date");
    }
    report.problems.add({ row: row.number, column }, fault);
  }
}

/** Nobody expects a history's highs and lows to be read, or the prices in a fund's holdings. */
function mightBeWanted(sense: Sense, kind: Kind): boolean {
  return kind !== "holdings" && kind !== "actions" && columnNamed(sense) !== null;
}

function checkUnread({ row, understood }: Header, { kinds: [kind], positions, vendor }: Plan, report: Report): void {
  const absent = columnsOf(kind).filter((name) => !positions.has(name));
  const sizes: Meaning[] = ["index_shares", "weight"];
  const symbolsAlone = kind === "holdings" && !sizes.some((name) => positions.has(name));
  const read = new Set(positions.values());
  const others: string[] = [];
  row.cells.forEach((cell, position) => {
    const [heading, column] = [cell.trim(), understood[position]];
    if (heading === "" || read.has(position) || column?.rank === CHOSEN) return;
    const rival = column?.sense === "currency" ? undefined : positions.get(column?.sense as Meaning);
    const likely = column?.sense === "market_value" ? undefined : suggestColumn(heading, absent);
    const message = `A file of ${kind} has no column ${quoted(heading)}.`;
    if (symbolsAlone && (column?.sense === "market_value" || (likely && likely !== "symbol"))) {
      // Reading on would drop the sizes of the holdings and leave a bare list.
      const remedy = likely
        ? `Did you mean ${likely}? Rename it, or else remove it.`
        : "Give index_shares or weight, or else remove it.";
      report.problems.add({ row: row.number }, new Fault(message, remedy));
    } else if (likely && (!vendor || column?.sense === "shares")) {
      report.warnings.add(
        { row: row.number },
        new Fault(message, `Did you mean ${likely}? Rename it, or else remove it.`),
      );
    } else if (rival !== undefined) {
      const both = `${quoted(heading)} is left out, since ${quoted(row.cells[rival]?.trim() ?? "")} is read as ${column?.sense}.`;
      report.warnings.add(
        { row: row.number },
        new Fault(both, "If that is the wrong one, change the mapping (--column on the command line)."),
      );
    } else if (!vendor || !column || mightBeWanted(column.sense, kind)) others.push(quoted(heading));
  });
  if (others.length === 0) return;
  const message = `Left out ${counted(others.length, "column")}: ${listed(others, "and", 6)}.`;
  report.warnings.add(
    { row: row.number },
    new Fault(message, "To read one, say what it is (--column on the command line)."),
  );
}

function checkRowsAbove({ row, above }: Header, { positions }: Plan, report: Report): void {
  const titles = above.filter(({ cells }) => !/^sep=.?$/i.test(cells.join("").trim()));
  const [first] = titles;
  if (!first) return;
  const width = row.cells.filter(isFilled).length;
  for (const { number, cells } of titles) {
    const filled = cells.filter(isFilled);
    const senses = filled.map((cell) => understand(cell)?.sense);
    if (senses.includes("symbol") && senses.every(Boolean)) {
      const message = `There is a header here and another on row ${row.number}.`;
      return report.problems.add({ row: number }, new Fault(message, "Keep one table to a file."));
    }
    // "Ticker Symbol:, SPY" names the fund, and is no holding.
    const isLabelled = filled.length === 2 && (/:\s*$/.test(filled[0] ?? "") || (senses[0] !== undefined && width > 2));
    const symbol = cells[positions.get("symbol") ?? -1]?.trim() ?? "";
    const isHistory =
      !positions.has("symbol") && filled.length === width && /^\d/.test(cells[positions.get("date") ?? -1] ?? "");
    const isRow = /^[A-Z][A-Z/.^-]{0,5}$/.test(symbol) && filled.length >= Math.min(2, width) && !isLabelled;
    if (!isRow && !isHistory) continue;
    const message = `The row for ${quoted(symbol || (filled[0] ?? ""))} stands above the header, which is on row ${row.number}.`;
    report.problems.add({ row: number }, new Fault(message, "Move the header to the top, or delete this row."));
  }
  const title = quoted(first.cells.filter(isFilled).join(" "));
  const message = `Skipped ${counted(titles.length, "row")} above the header, beginning ${title}.`;
  const units = titles.some(({ cells }) => /\b(thousands|millions|billions|000s)\b/i.test(cells.join(" ")));
  const remedy = units
    ? "Units given there are not applied: name them in the column's heading."
    : "They are taken for titles.";
  report.warnings.add({ row: first.number }, new Fault(message, remedy));
}
