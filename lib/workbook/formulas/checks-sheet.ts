import type { CheckResult } from "@/lib/engine/checks/check-result";
import type { CheckRule } from "@/lib/engine/rulebook/check-schema";
import type { Cell } from "../write-xlsx";
import { checkFormulas, type CheckFormulas } from "./check-formulas";
import type { ConstituentsSheet } from "./constituents-sheet";
import { engine, FORMATS, formula, text } from "./sheet-table";
import { TOLERANCE, type Workbook } from "./workbook";

export interface CheckGroup {
  /** Put before each check's name. */
  prefix: string;
  tests: CheckRule[];
  checks: CheckResult[];
}

const OUTCOMES = { pass: "Pass", breach: "Breach", unknown: "Not checked" };

export function checksSheet(book: Workbook, groups: CheckGroup[], constituentsSheet: () => ConstituentsSheet): void {
  const rows = groups.flatMap(({ prefix, tests, checks }) =>
    checks.map((check) => ({ check, label: prefix + check.label, test: tests.find(({ id }) => id === check.id) })),
  );
  if (rows.length === 0) return;
  const sheet = book.table(
    "Checks",
    "Checks after the change",
    ["Limits are compared unrounded, and a value on its limit passes."],
    rows,
  );
  const constituents = constituentsSheet();
  const formulas = rows.map(({ check, label, test }): CheckFormulas | null => {
    if (check.value === null) return null;
    // The only check that the rulebook does not list counts the places.
    return test
      ? checkFormulas(book, label, test, constituents)
      : {
          value: `COUNT(${constituents.weight.range})`,
          limit: book.setting(`${label}: limit`, check.limit, FORMATS.count),
        };
  });
  const inUnit = (cell: Cell | null, { unit }: CheckResult): Cell | null => cell && { ...cell, format: FORMATS[unit] };
  const figure = (row: number, part: "value" | "limit"): Cell | null =>
    formulas[row] ? formula(formulas[row][part]) : null;
  const options = { format: FORMATS.plain };

  sheet.add("Check", ({ label }) => text(label), { width: 36 });
  const value = sheet.add("Value", ({ check }, row) => inUnit(figure(row, "value"), check), options);
  const limit = sheet.add("Limit", ({ check }, row) => inUnit(figure(row, "limit"), check), options);
  const outcome = sheet.add("Outcome", ({ check }, row) => {
    const own = formulas[row];
    const passes = own?.passes ?? `ROUND(${value.at(row)},11)${check.bound === "most" ? "<=" : ">="}${limit.at(row)}`;
    return own ? formula(`IF(${passes},"${OUTCOMES.pass}","${OUTCOMES.breach}")`) : text(OUTCOMES.unknown);
  });
  const theirValue = sheet.add("Engine's value", ({ check }) => inUnit(engine(check.value), check), options);
  const theirOutcome = sheet.add("Engine's outcome", ({ check }) => ({ text: OUTCOMES[check.status], look: "note" }));
  const agreesOn = (row: number): string =>
    `AND(${outcome.at(row)}=${theirOutcome.at(row)},ABS(${value.at(row)}-${theirValue.at(row)})<=${TOLERANCE}*MAX(1,${theirValue.at(row)}))`;
  const agrees = sheet.add("Agrees", (_, row) => formula(`IF(${agreesOn(row)},"Yes","No")`));
  const noteOf = ({ requirement, notes, binding }: CheckResult): string =>
    [
      requirement,
      ...notes,
      ...(binding === false ? ["It does not bind on this day, so a breach is an early warning."] : []),
    ].join(" ");
  sheet.add("Rule", ({ check }) => text(noteOf(check)), { width: 120 });
  book.agreements.push({ what: "Checks", holds: `COUNTIF(${agrees.range},"Yes")=${rows.length}` });
}
