import { listed } from "@/lib/core/format";
import { spellingKey } from "../header/columns";
import { Fault, quoted } from "../report";
import type { CellReader } from "./column";

const PLACEHOLDER = /^(#?n\/a|#?na|n\.a\.?|nan|null|<na>|#n\/a .*|[-–—−]+)$/i;
const SPREADSHEET_ERROR = /^#([A-Z/0]+[!?]|#+)$/;

/** Trims, and takes off the wrappers that keep a value as text in a spreadsheet: ="007" and '=x. */
export function cleanCell(cell: string): string {
  const text = cell.trim();
  const first = text.charAt(0);
  if (first === "'") return text.replace(/^'(?=[=+\-@\d])/, "");
  // A quote after a space is not one to the CSV parser, so it is still here.
  if (first === "=" || (first === '"' && cell.charAt(0) === " ")) return text.replace(/^=?"([^"]*)"$/, "$1").trim();
  return text;
}

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

export function spreadsheetError(text: string): Fault | undefined {
  if (text.charAt(0) !== "#" || !SPREADSHEET_ERROR.test(text)) return undefined;
  return new Fault(
    `The cell holds the spreadsheet error ${quoted(text)}.`,
    "Fix or recalculate the formula, and save the file again.",
  );
}

export function readText(text: string): string | null {
  return isPlaceholder(text) ? null : text.replace(/\s+/g, " ").normalize();
}

/** Reads one of a fixed set of values in any case and spacing, or one of its other spellings. */
export function choiceOf<Value extends string>(
  noun: string,
  values: readonly Value[],
  otherSpellings: Record<string, Value> = {},
): CellReader<Value> {
  const spellings = [...values.map((value) => [value, value] as const), ...Object.entries(otherSpellings)];
  const byKey = new Map(spellings.map(([spelling, value]) => [spellingKey(spelling), value]));
  const remedy = `Use ${listed(values, "or", values.length)}.`;
  return (text) =>
    isPlaceholder(text) ? null : (byKey.get(spellingKey(text)) ?? new Fault(`${quoted(text)} is not ${noun}.`, remedy));
}

export function listOf<Value>(readItem: CellReader<Value>): CellReader<Value[]> {
  return (text) => {
    const values = new Set<Value>();
    for (const item of text.split(";").map((part) => part.trim())) {
      const value = item === "" || /^none$/i.test(item) ? null : readItem(item);
      if (value instanceof Fault) return value;
      if (value !== null) values.add(value);
    }
    return [...values];
  };
}
