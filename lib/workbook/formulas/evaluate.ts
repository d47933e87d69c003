import { defined } from "@/lib/core/problems";
import { columnPosition, type Cell, type FormulaResult, type Worksheet } from "../write-xlsx";

// A viewer that does not calculate, such as a mail preview or Excel's protected view, shows the results that are stored
// with the formulas. This works them out, for just the functions that the workbook uses.

type Scalar = FormulaResult | null;
type Value = Scalar | Scalar[];

const TOKEN = /"(?:[^"]|"")*"|(?:\w+!)?\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?|[A-Z]+\(|\d+(?:\.\d+)?|<=|>=|\S/g;
const REFERENCE = /^(?:(\w+)!)?([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/;

const all = (values: Value[]): Scalar[] => values.flat();
const numbers = (values: Value[]): number[] => all(values).filter((value) => typeof value === "number");
const total = (values: number[]): number => values.reduce((left, right) => left + right, 0);
const isSame = (left: Scalar, right: Scalar): boolean => left === right || (left ?? "") === (right ?? "");

const OPERATORS: Record<string, (left: Scalar, right: Scalar) => Scalar>[] = [
  {
    "=": isSame,
    "<": (left, right) => Number(left) < Number(right),
    ">": (left, right) => Number(left) > Number(right),
    "<=": (left, right) => Number(left) <= Number(right),
    ">=": (left, right) => Number(left) >= Number(right),
  },
  { "+": (left, right) => Number(left) + Number(right), "-": (left, right) => Number(left) - Number(right) },
  { "*": (left, right) => Number(left) * Number(right), "/": (left, right) => Number(left) / Number(right) },
];

const FUNCTIONS: Record<string, (...values: Value[]) => Value> = {
  ABS: (value) => Math.abs(Number(value)),
  AND: (...values) => all(values).every(Boolean),
  AVERAGE: (...values) => total(numbers(values)) / numbers(values).length,
  COUNT: (...values) => numbers(values).length,
  COUNTIF: (range, wanted) => all([range]).filter((value) => value === wanted).length,
  IF: (test, yes, no) => (test ? yes : no),
  INDEX: (range, place) => all([range])[Number(place) - 1] ?? null,
  MATCH: (wanted, range) => all([range]).findIndex((value) => value === wanted) + 1,
  MAX: (...values) => Math.max(...numbers(values)),
  MIN: (...values) => Math.min(...numbers(values)),
  OR: (...values) => all(values).some(Boolean),
  RANK: (own, range, rising) =>
    1 + numbers([range]).filter((each) => (rising ? each < Number(own) : each > Number(own))).length,
  ROUND: (value, places) => Number(Number(value).toFixed(Number(places))),
  ROUNDUP: (value) => Math.ceil(Number(value)),
  SUM: (...values) => total(numbers(values)),
  SUMPRODUCT: (products) => total(numbers([products])),
};

function pairwise(left: Value, right: Value, operate: (left: Scalar, right: Scalar) => Scalar): Value {
  if (Array.isArray(left))
    return left.map((each, at) => operate(each, Array.isArray(right) ? (right[at] ?? null) : right));
  return Array.isArray(right) ? right.map((each) => operate(left, each)) : operate(left, right);
}

function evaluate(formula: string, read: (reference: string) => Value): Value {
  const tokens = (formula.match(TOKEN) ?? []).reverse();
  const operand = (): Value => {
    const token = defined(tokens.pop(), `an operand in ${formula}`);
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (!token.endsWith("(")) return /^\d/.test(token) ? Number(token) : read(token.replaceAll("$", ""));
    const values = [expression(0)];
    while (tokens.pop() === ",") values.push(expression(0));
    return token === "("
      ? (values[0] ?? null)
      : defined(FUNCTIONS[token.slice(0, -1)], `the function ${token})`)(...values);
  };
  const expression = (level: number): Value => {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let value = expression(level + 1);
    for (let operate; (operate = operators[tokens.at(-1) ?? ""]);) {
      tokens.pop();
      value = pairwise(value, expression(level + 1), operate);
    }
    return value;
  };
  return expression(0);
}

/** Gives every formula its result. */
export function calculateWorkbook(worksheets: Worksheet[]): Worksheet[] {
  const ranges = new Map<string, Value>();
  const valueOf = (sheet: Worksheet, cell: Cell | null | undefined): Scalar => {
    if (!cell) return null;
    if (!("formula" in cell)) return "figure" in cell ? Number(cell.figure) : "text" in cell ? cell.text : cell.date;
    return (cell.result ??= all([evaluate(cell.formula, (reference) => read(sheet, reference))])[0] ?? 0);
  };
  const read = (own: Worksheet, reference: string): Value => {
    const [, name = own.name, left = "", top, right, bottom] = defined(
      REFERENCE.exec(reference),
      `the reference ${reference}`,
    );
    const sheet = defined(
      worksheets.find((each) => each.name === name),
      `the sheet ${name}`,
    );
    if (right === undefined) return valueOf(sheet, sheet.rows[Number(top) - 1]?.[columnPosition(left)]);
    const key = `${name} ${reference}`;
    const values =
      ranges.get(key) ??
      sheet.rows
        .slice(Number(top) - 1, Number(bottom))
        .flatMap((row) =>
          row.slice(columnPosition(left), columnPosition(right) + 1).map((cell) => valueOf(sheet, cell)),
        );
    ranges.set(key, values);
    return values;
  };
  for (const sheet of worksheets) for (const cell of sheet.rows.flat()) valueOf(sheet, cell);
  return worksheets;
}
