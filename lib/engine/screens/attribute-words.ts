import type { TextField } from "../rulebook/screen-schema";

const FIELD_NAMES: Record<string, string> = {
  icb: "ICB subsector",
  icb_legacy: "legacy ICB subsector",
  type: "security type",
  tags: "tag",
  flags: "flag",
  options: "listed or eligible options",
  listed_on: "listing date",
  us_revenue_share: "US revenue share",
};

const VALUE_NAMES: Record<string, string> = {
  common: "common stock",
  ordinary: "ordinary shares",
  adr: "depositary receipt",
  beneficial_interest: "beneficial interest",
  lp: "limited partnership",
  tracking: "tracking stock",
  closed_end_fund: "closed-end fund",
  etf: "ETF",
  "pending-deal": "pending deal",
  "audit-withdrawn": "audit opinion withdrawn",
};

export function fieldName(field: string): string {
  return FIELD_NAMES[field] ?? field.replaceAll("_", " ");
}

/** A value in the trade's words. Tags are the user's own, and stay as they were typed. */
export function valueName(field: TextField, value: string): string {
  if (field === "structure") return value.toUpperCase();
  return field === "type" || field === "flags" ? (VALUE_NAMES[value] ?? value) : value;
}
