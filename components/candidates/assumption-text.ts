import { fieldName } from "@/lib/engine/screens/attribute-words";

export function assumptionText(assumption: string): string {
  const [field = "", value = ""] = assumption.split("=");
  return `Where “${fieldName(field)}” is blank, it is taken to be ${value}`;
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

/** Of the fields that a refusal counts blanks in, as “free_float (20)”, the last that can be assumed. */
export function blankFieldIn(message: string): string | undefined {
  return message.match(/\w+(?= \([\d,]+\))/g)?.findLast((field) => Object.hasOwn(EXAMPLE_VALUES, field));
}
