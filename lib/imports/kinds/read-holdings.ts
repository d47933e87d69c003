import { Decimal, ONE, sum, ZERO } from "@/lib/core/decimal";
import { formatPercent, listed } from "@/lib/core/format";
import type { HoldingRow } from "@/lib/core/records";
import type { ColumnReader } from "../cells/column";
import { INDEX_SHARES, WEIGHT } from "../cells/measures";
import { decimalColumn } from "../cells/number";
import { isPlaceholder } from "../cells/text";
import { Fault, quoted } from "../report";
import type { Field, Sheet } from "../sheet";
import { withShareClass } from "../sources/share-classes";
import { distinctRows } from "./distinct-rows";
import { symbolField } from "./key-fields";
import { attributeReader } from "./read-attributes";

const ROUNDING_OF_A_SUM = "0.001";
const FURTHEST_FROM_ONE = "0.01";
const FURTHEST_BESIDE_SHARES = "0.03";
/** Vanguard's "<0.01%". */
const MOST_OF_A_ROUGH_WEIGHT = "0.0001";
const NAMES_THE_LIST =
  /^(((holdings?|position).?)?date|as.?of(.?date)?|(fund|account)(.?(ticker|name))?|etf.?ticker|index)$/i;
/** A bank's and a fund's symbols, and what people call a line of cash. */
const MAY_BE_CASH = ["CASH", "USD"];

function isGiven(sheet: Sheet, name: "index_shares" | "weight"): boolean {
  return sheet.has(name) && sheet.find(name, (text) => (text === "" || isPlaceholder(text) ? null : true)) !== null;
}

/** Beside a count of shares, Vanguard's "<0.01%" is a weight that is not known and not needed. */
const roughWeights: ColumnReader<string> = (column) => {
  const read = decimalColumn(WEIGHT)(column);
  return (text) => (text.startsWith("<") ? null : read(text));
};

export function readHoldings(sheet: Sheet): HoldingRow[] {
  const [counted, weighted] = [isGiven(sheet, "index_shares"), isGiven(sheet, "weight")];
  const none: Field<null> = () => null;
  const symbolOf = symbolField(sheet);
  const indexSharesOf = counted ? sheet.required("index_shares", decimalColumn(INDEX_SHARES)) : none;
  const weightOf = !weighted
    ? none
    : counted
      ? sheet.optional("weight", roughWeights)
      : sheet.required("weight", decimalColumn(WEIGHT));
  const attributes = attributeReader(sheet, () => true);
  const respelled: string[] = [];
  const rows = distinctRows<HoldingRow>(
    sheet,
    (row) => {
      const [written, indexShares, weight, described] = [
        symbolOf(row),
        indexSharesOf(row),
        weightOf(row),
        attributes.read(row),
      ];
      if (written === undefined || indexShares === undefined || weight === undefined || !described) return;
      const symbol = withShareClass(written, sheet.text(row, "name"));
      if (symbol !== written) respelled.push(`${written} as ${symbol}`);
      sheet.show("symbol", symbol);
      if (MAY_BE_CASH.includes(symbol) && sheet.text(row, "name") === "") {
        const fault = new Fault(`${symbol} was read as a security's symbol.`, "If it is a line of cash, write Cash.");
        sheet.report.warnings.add({ row: row.number, column: "symbol" }, fault);
      }
      const beside = { ...described.fallbacks, ...described.attributes };
      return { symbol, indexShares, weight, ...(Object.keys(beside).length > 0 && { attributes: beside }) };
    },
    ({ symbol }) => symbol,
  );
  if (respelled.length > 0) {
    const message = `Read ${listed(respelled)}: the file runs a share class into its symbol.`;
    sheet.report.warnings.add({ column: "symbol" }, new Fault(message, "Check any other share class."));
  }
  // The sum of the weights is not checked once a row has been refused, since it would be wrong anyway.
  if (sheet.report.problems.count > 0) return rows;
  refuseSeveralLists(sheet);
  if (weighted && rows.length > 0) checkTotal(sheet, rows, counted);
  return rows;
}

/** Refuses the holdings of two funds or two days, which would look like one list if they shared no symbol. */
function refuseSeveralLists(sheet: Sheet): void {
  const { understood, row: header } = sheet.header;
  const keyOf = (text: string): string => text.normalize().toLowerCase().replace(/\.$/, "");
  understood.forEach((column, position) => {
    const heading = header.cells[position]?.trim() ?? "";
    if (!NAMES_THE_LIST.test(heading) || column?.sense === "unused") return;
    let first: string | undefined;
    sheet.walk((row, reason) => {
      const text = reason ? "" : (row.cells[position]?.trim() ?? "");
      // "Index" also heads the row numbers of a data frame.
      if (text === "" || /^\d{1,5}$/.test(text) || keyOf(text) === keyOf((first ??= text))) return undefined;
      const message = `Under ${quoted(heading)} there is both ${quoted(first)} and ${quoted(text)}, so the file holds several lists.`;
      sheet.report.problems.add({ row: row.number }, new Fault(message, "Keep the holdings of one fund on one day."));
      return "stop";
    });
  });
}

function weightLeftOut(sheet: Sheet): Decimal {
  const read = decimalColumn({ percent: true })(sheet.column("weight"));
  let total = ZERO;
  sheet.walk((row, reason) => {
    const text = sheet.text(row, "weight");
    const weight = reason && reason !== "total" && reason !== "note" && text !== "" ? read(text) : null;
    if (typeof weight === "string") total = total.plus(weight);
    return undefined;
  });
  return total;
}

function checkTotal(sheet: Sheet, rows: HoldingRow[], counted: boolean): void {
  const kept = sum(rows.map(({ weight }) => new Decimal(weight ?? 0)));
  const unstated = new Decimal(MOST_OF_A_ROUGH_WEIGHT).times(rows.filter(({ weight }) => weight === null).length);
  const { problems, warnings } = sheet.report;
  const place = { column: "weight" };
  const leftOut = weightLeftOut(sheet);
  const total = kept.plus(leftOut);
  const gap = total.gt(1) ? total.minus(1) : ONE.minus(total).minus(unstated);
  if (gap.gt(ROUNDING_OF_A_SUM)) {
    // Where a file has shares, they define the index, and its weights are only for information.
    const findings = gap.gt(counted ? FURTHEST_BESIDE_SHARES : FURTHEST_FROM_ONE) ? problems : warnings;
    const message = `The weights add up to ${total.toSignificantDigits(8).toString()}, not 1.`;
    findings.add(
      place,
      new Fault(
        message,
        "Look for a missing constituent or a mistyped weight, and check that the file was not cut off.",
      ),
    );
  }
  if (leftOut.abs().lt(ROUNDING_OF_A_SUM)) return;
  const message = `The lines that were left out weigh ${formatPercent(leftOut)}, and the holdings that remain ${formatPercent(kept)}.`;
  warnings.add(place, new Fault(message, "The weights are kept as written, and an index takes them in proportion."));
}
