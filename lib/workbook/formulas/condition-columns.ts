import { capitalise } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Security } from "@/lib/engine/market/security";
import type { Condition, Match } from "@/lib/engine/rulebook/screen-schema";
import { fieldName } from "@/lib/engine/screens/attribute-words";
import { judgeCondition } from "@/lib/engine/screens/judge-condition";
import { FORMATS, formula, input, quoted, text, type ColumnRef, type SheetTable } from "./sheet-table";
import type { Workbook } from "./workbook";

const MOST_IN_A_FORMULA = 20;

const isSimple = ({ field, oneOf }: Match): boolean =>
  field !== "tags" && field !== "flags" && oneOf !== undefined && oneOf.length <= MOST_IN_A_FORMULA;

/** The data that a check's condition reads, and a column that is 1 where a security meets it. A blank never does. */
export function conditionColumns<Row extends { security: Security }>(
  book: Workbook,
  sheet: SheetTable<Row>,
  { label, condition, date }: { label: string; condition: Condition; date: MarketDate },
): ColumnRef {
  const { basis } = book;
  const meets = (test: (row: number) => string): ColumnRef =>
    sheet.add(`${label}: meets the condition`, (_, row) => formula(`IF(${test(row)},1,0)`), {
      format: FORMATS.count,
      width: 16,
    });
  if (condition.step === "market-cap") {
    const least = book.setting(`${label}: the least market cap`, condition.atLeast, FORMATS.money);
    const size = sheet.add("Market cap", ({ security }) => input(security.marketCapOn(date)?.toString() ?? null), {
      format: FORMATS.money,
    });
    return meets((row) => `AND(${size.at(row)}>0,${size.at(row)}>=${least})`);
  }
  const matches = condition.step === "attribute" ? [condition, ...(condition.unless ? [condition.unless] : [])] : [];
  if (matches.length > 0 && matches.every(isSimple)) {
    const columns = matches.map(({ field, oneOf = [] }) => ({
      oneOf,
      held: sheet.add(capitalise(fieldName(field)), ({ security }) => {
        const value = security.attributeOn(field, date, basis.assumptions);
        return typeof value === "string" ? { text: value, look: "input" } : null;
      }),
    }));
    return meets(
      (row) =>
        `OR(${columns.flatMap(({ held, oneOf }) => oneOf.map((value) => `${held.at(row)}=${quoted(value)}`)).join()})`,
    );
  }
  const findings = sheet.rows.map(({ security }) =>
    judgeCondition(condition, basis, security, { date, measuredOn: date }),
  );
  sheet.add(`${label}: found`, (_, row) => text(findings[row]?.found ?? null), { width: 28 });
  return sheet.add(`${label}: meets the condition`, (_, row) => input(findings[row]?.outcome === "pass" ? 1 : 0), {
    format: FORMATS.count,
    width: 16,
  });
}
