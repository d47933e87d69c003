import { listed } from "@/lib/core/format";
import { bestHeader, type Header } from "./header/find-header";
import type { Plan } from "./header/plan-columns";
import { wrongSort, type Expectation } from "./header/recognise-kind";
import { Fault, quoted, type Report } from "./report";

export interface PlannedSheet {
  header: Header;
  plan: Plan;
}

const nameOf = ({ header }: PlannedSheet): string => quoted(header.grid.sheetName ?? "");
const CHOOSE = "Say which sheet to read (--sheet on the command line).";

export function askForSheet(sheets: PlannedSheet[]): Fault {
  const kind = sheets[0]?.plan.kinds[0];
  return new Fault(
    `The sheets ${listed(sheets.map(nameOf))} each hold a table of ${kind}, and may be rival versions of it.`,
    CHOOSE,
    "sheet",
  );
}

/** A cover sheet's "Ticker" or "Date" is a label, with its value beside it. */
function holdsTable({ plan: { positions }, header }: PlannedSheet): boolean {
  if (header.knownCount === 1 && header.row.cells.filter((cell) => cell.trim()).length > 1) return false;
  return positions.has("symbol") || (positions.has("date") && positions.has("close"));
}

/** Every sheet that holds a table of the sort needed, or the one that was named. The others are mentioned. */
export function chooseSheets(
  sheets: PlannedSheet[],
  report: Report,
  named?: string,
  expect?: Expectation,
): PlannedSheet[] {
  if (named !== undefined && sheets.some(({ header }) => header.grid.sheetName !== null)) {
    const chosen = sheets.filter(
      ({ header }) => header.grid.sheetName?.trim().toLowerCase() === named.trim().toLowerCase(),
    );
    const message = `The workbook has no sheet ${quoted(named)} with anything in it. It has ${listed(sheets.map(nameOf))}.`;
    if (chosen.length === 0) report.problems.add({}, new Fault(message, CHOOSE, "sheet"));
    return chosen;
  }
  const tables = sheets.filter(holdsTable);
  const needed = tables.filter(({ plan }) => !wrongSort(plan.kinds[0], expect));
  const best = bestHeader((tables.length > 0 ? tables : sheets).map(({ header }) => header));
  const chosen = needed.length > 0 ? needed : sheets.filter(({ header }) => header === best);
  // Prices, actions and factors may be split over sheets by date. That is checked once they are read.
  for (const kind of ["holdings", "securities"]) {
    const rivals = chosen.filter(({ plan }) => plan.kinds[0] === kind);
    if (rivals.length < 2) continue;
    report.problems.add({}, askForSheet(rivals));
    return [];
  }
  for (const sheet of sheets.filter((other) => !chosen.includes(other))) {
    const why = holdsTable(sheet) ? `holds ${sheet.plan.kinds[0]}` : "has no table of symbols or prices";
    report.warnings.add(
      {},
      new Fault(`The sheet ${nameOf(sheet)} ${why} and was skipped.`, `Only ${listed(chosen.map(nameOf))} was read.`),
    );
  }
  return chosen;
}
