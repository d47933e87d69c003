import { Decimal, type DecimalValue } from "./decimal";

/** What a figure measures, which decides how it is shown. */
export type Unit = "share" | "money" | "price" | "count";

const MINUS = "−";

const grouped = (digits: string): string => digits.replace(/\B(?=(\d{3})+$)/g, ",");

export function formatNumber(value: DecimalValue, places = 0): string {
  // A reconstitution formats thousands of ranks, which need no Decimal.
  if (places === 0 && Number.isSafeInteger(value) && Number(value) >= 0) return grouped(String(value));
  const rounded = new Decimal(value).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
  const [whole = "", fraction] = rounded.abs().toFixed(places).split(".");
  const sign = rounded.isNegative() && !rounded.isZero() ? MINUS : "";
  return `${sign}${grouped(whole)}${fraction ? `.${fraction}` : ""}`;
}

/** A fraction in percentage points, without the sign "%". */
export function formatPoints(fraction: DecimalValue, places = 2): string {
  return formatNumber(new Decimal(fraction).times(100), places);
}

export function formatPercent(fraction: DecimalValue, places = 2): string {
  return `${formatPoints(fraction, places)}%`;
}

/** Puts a plus before a formatted figure that is above zero. */
export function signed(formatted: string): string {
  return formatted.startsWith(MINUS) || !/[1-9]/.test(formatted) ? formatted : `+${formatted}`;
}

const MONEY_SCALES = [
  [1e12, "tn"],
  [1e9, "bn"],
  [1e6, "m"],
] as const;

export function formatMoney(dollars: DecimalValue, places = 1): string {
  const amount = new Decimal(dollars);
  const scale = MONEY_SCALES.find(([size]) => amount.abs().gte(size));
  return scale ? `$${formatNumber(amount.div(scale[0]), places)}${scale[1]}` : `$${formatNumber(amount)}`;
}

export function formatValue(value: DecimalValue, unit: Unit): string {
  if (unit === "share") return formatPercent(value);
  if (unit === "money") return formatMoney(value);
  return unit === "price" ? `$${formatNumber(value, 2)}` : formatNumber(value);
}

/** A threshold as a rulebook states it: 55%, $100m, 1,500,000. */
export function formatLimit(limit: DecimalValue, unit: Unit): string {
  const text = unit === "money" ? formatMoney(limit, 2) : formatValue(limit, unit);
  return text.replace(/(\.\d*?)0+(?=\D*$)/, "$1").replace(/\.(?=\D*$)/, "");
}
