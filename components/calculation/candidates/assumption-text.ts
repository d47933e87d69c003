import { fieldName } from "@/lib/views/market/securities";

export function assumptionText(assumption: string): string {
  const [field = "", value = ""] = assumption.split("=");
  return `Where “${fieldName(field)}” is blank, it is assumed to be ${value}`;
}

/** The fields that can be assumed or typed in, each with a value to show its form. */
export const EXAMPLE_VALUES: Record<string, string> = {
  options: "yes",
  surveillance_agreement: "yes",
  us_revenue_share: "0.8",
  free_float: "0.9",
  sector: "Energy",
  country: "US",
  exchange: "NYSE",
  type: "common",
  icb: "40202010",
  icb_legacy: "3728",
  listed_on: "2020-01-02",
};

export const canBeAssumed = (field: string): boolean => Object.hasOwn(EXAMPLE_VALUES, field);
