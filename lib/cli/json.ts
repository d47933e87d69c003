import type { DecimalText } from "@/lib/core/decimal";

const SIGNIFICANT_DIGITS = 12;
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** Fields that hold text or codes. A symbol, a year or an ICB code can look like a number, and must stay as it is. */
const TEXT_FIELDS = new Set([
  ..."id symbol otherSymbol selected name description label found index edition group".split(" "),
  ..."stale capped exempt assumptions proposalId".split(" "),
]);

/** Adds zeros, so that a reader can rely on 12 significant digits. It never rounds. */
export function padDecimal(text: DecimalText): DecimalText {
  const missing = SIGNIFICANT_DIGITS - text.replace(/\D/g, "").replace(/^0+/, "").length;
  return missing <= 0 ? text : `${text}${text.includes(".") ? "" : "."}${"0".repeat(missing)}`;
}

function padded(value: unknown): unknown {
  if (typeof value === "string") return DECIMAL.test(value) ? padDecimal(value) : value;
  if (Array.isArray(value)) return value.map(padded);
  if (value === null || typeof value !== "object") return value;
  // A screen's value is a figure only where it has a unit.
  const isText = (key: string): boolean => TEXT_FIELDS.has(key) || ("outcome" in value && !("unit" in value));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, isText(key) ? item : padded(item)]));
}

export function toJson(result: object): string {
  return JSON.stringify(padded(result), null, 2);
}
