import { formatDate, listed } from "@/lib/core/format";
import type { Table } from "@/lib/core/records";
import type { Choices } from "./choices";
import { isFilled } from "./grid/grid";
import { checkHeader, GIVE_THE_DATE } from "./header/check-header";
import { ATTRIBUTES, type Kind } from "./header/columns";
import { signatureOf, type Header } from "./header/find-header";
import { meaningsRead, scalesFor, type Plan } from "./header/plan-columns";
import type { Expectation } from "./header/recognise-kind";
import { statedDate } from "./header/stated-date";
import { readActions } from "./kinds/read-actions";
import { readEvents } from "./kinds/read-events";
import { readFactors } from "./kinds/read-factors";
import { readHoldings } from "./kinds/read-holdings";
import { readPrices } from "./kinds/read-prices";
import { readSecurities } from "./kinds/read-securities";
import { LIMITS } from "./limits";
import type { SheetReading } from "./reading";
import { Fault, type Report } from "./report";
import { Sheet } from "./sheet";
import { refuseLongBars, warnOfAdjustment } from "./sources/adjustment";
import { settleScales } from "./sources/settle-scales";

export interface ReadTable {
  table: Table;
  rowCount: number;
  /** Its source adjusts closes for later splits or dividends. */
  adjusted: boolean;
}

const ROWS_FOR_EXAMPLES = 12;

function keepKinds(plan: Plan, kinds: Plan["kinds"]): void {
  const read = new Set(kinds.flatMap(meaningsRead));
  plan.kinds = kinds;
  for (const meaning of plan.positions.keys()) if (!read.has(meaning)) plan.positions.delete(meaning);
}

/** Prices and factors need a date. Without a column or a choice, a title may give it; failing that, a listing is still of use. */
function settleDate(header: Header, plan: Plan, choices: Choices, report: Report): Choices {
  const dated = plan.kinds.filter((kind) => kind === "prices" || kind === "factors");
  if (dated.length === 0 || choices.date || plan.positions.has("date") || plan.positions.has("as_of")) return choices;
  const date = statedDate(header, choices);
  if (date) {
    const message = `The rows have no date, so that of the title was taken: ${formatDate(date)}.`;
    report.warnings.add(
      {},
      new Fault(message, "If that is wrong, give the date (--date on the command line).", "date"),
    );
    return { ...choices, date };
  }
  const isListing = ATTRIBUTES.filter((name) => plan.positions.has(name)).length > 1;
  if (plan.vendor && plan.kinds.includes("securities") && isListing) {
    keepKinds(plan, ["securities"]);
    report.warnings.add(
      {},
      new Fault(`The file has no date, so its ${listed(dated)} are left out.`, GIVE_THE_DATE, "date"),
    );
  }
  return choices;
}

/** A history repeats a security's name on every row, and those are no changes to it. */
function dropRepeatedDescriptions(sheet: Sheet): void {
  const { plan, header } = sheet;
  const further = plan.kinds.slice(1).filter((kind) => kind !== "actions");
  if (further.length === 0 || !sheet.has("date")) return;
  let first: string | undefined;
  const isHistory = !sheet.has("as_of") && sheet.find("date", (text) => (text === (first ??= text) ? null : true));
  if (!isHistory && header.grid.rowCount <= LIMITS.otherRows) return;
  keepKinds(plan, [plan.kinds[0], ...plan.kinds.slice(1).filter((kind) => kind === "actions")]);
}

function readKind(sheet: Sheet, kind: Kind): ReadTable {
  if (kind === "prices") {
    const prices = readPrices(sheet);
    refuseLongBars(sheet, prices);
    const rowCount =
      sheet.plan.vendor || sheet.plan.kinds.length > 1
        ? prices.blocks.reduce((total, { close }) => total + close.length, 0)
        : sheet.rowCount;
    return { table: { kind, prices }, rowCount, adjusted: warnOfAdjustment(sheet, prices) };
  }
  const read = (table: Table): ReadTable => ({ table, rowCount: sheet.rowCount, adjusted: false });
  if (kind === "securities") return read({ kind, rows: readSecurities(sheet) });
  if (kind === "factors") return read({ kind, rows: readFactors(sheet) });
  if (kind === "holdings") return read({ kind, rows: readHoldings(sheet) });
  if (sheet.has("action")) return read({ kind, rows: readActions(sheet) });
  const rows = readEvents(sheet);
  return { ...read({ kind, rows }), rowCount: rows.length };
}

function readKinds(sheet: Sheet): ReadTable[] {
  const { plan, report, header } = sheet;
  const tables: ReadTable[] = [];
  for (const kind of plan.kinds) {
    const read = readKind(sheet, kind);
    if (read.rowCount > 0 || kind === plan.kinds[0]) tables.push(read);
    if (report.problems.count > 0) break;
  }
  if (tables[0]?.rowCount === 0 && report.problems.count === 0) {
    const fault =
      sheet.leftOut.count > 0
        ? new Fault(
            "Every row under the header was left out.",
            "Check that this is the right file, and how its columns are read.",
          )
        : new Fault("The file has a header but no rows.", "Check that the export finished.");
    // A quiet week has no corporate actions, but every other kind of file is empty only by mistake.
    report[plan.kinds[0] === "actions" ? "warnings" : "problems"].add({ row: header.row.number }, fault);
  }
  sheet.leftOut.warn(plan, report);
  return tables;
}

function describe(sheet: Sheet): SheetReading {
  const { header, plan, leftOut } = sheet;
  // Where the header was refused, the raw rows are still what somebody needs to see.
  if (sheet.sample.size === 0) {
    header.grid.scan((row) => {
      if (row.number > header.row.number) sheet.sampleOf(row);
      return sheet.sample.size < ROWS_FOR_EXAMPLES ? undefined : "stop";
    });
  }
  const sample = [...sheet.sample.values()].sort((left, right) => left.number - right.number);
  const meanings = new Map([...plan.positions].map(([meaning, position]) => [position, meaning]));
  const columns = header.row.cells.slice(0, LIMITS.columns).flatMap((heading, position) => {
    if (!isFilled(heading)) return [];
    const meaning = meanings.get(position) ?? null;
    const [scale, scales] = meaning ? [plan.scales.get(meaning) ?? null, scalesFor(meaning)] : [null, []];
    return [{ position, heading: heading.trim().slice(0, 200), meaning, scale, scales }];
  });
  return {
    name: header.grid.sheetName,
    headerRow: header.row.number,
    signature: signatureOf(header.row.cells),
    mapping: header.mapping,
    kinds: plan.kinds,
    columns,
    sample,
    leftOut: leftOut.list(),
    leftOutCount: leftOut.count,
  };
}

export function readSheet(
  header: Header,
  plan: Plan,
  choices: Choices,
  report: Report,
  expect?: Expectation,
): { tables: ReadTable[]; reading: SheetReading } {
  const given = settleDate(header, plan, { ...choices, ...header.mapping }, report);
  const sheet = new Sheet(header, plan, given, report);
  dropRepeatedDescriptions(sheet);
  checkHeader(header, plan, given, report, expect);
  if (report.problems.count === 0) settleScales(sheet);
  const tables = report.problems.count === 0 ? readKinds(sheet) : [];
  return { tables, reading: describe(sheet) };
}
