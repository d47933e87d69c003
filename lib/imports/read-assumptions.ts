import { listed } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { Assumptions, Attributes } from "@/lib/core/records";
import { ATTRIBUTE_READERS } from "./cells/attributes";
import { loneColumn } from "./cells/column";
import { columnNamed } from "./header/columns";
import { Fault, quoted } from "./report";

/** The fields whose blank means unknown, and for which one value can stand for many securities. */
export const ASSUMABLE_FIELDS = [
  "exchange",
  "type",
  "country",
  "icb",
  "icb_legacy",
  "sector",
  "listed_on",
  "options",
  "surveillance_agreement",
  "free_float",
  "us_revenue_share",
] as const satisfies readonly (keyof Attributes)[];

/** Reads texts such as `options=yes`. */
export function readAssumptions(pairs: string[]): Assumptions {
  const assumed = new Map<string, string>();
  for (const pair of pairs) {
    const [field, value] = readPair(pair);
    const earlier = assumed.get(field) ?? value;
    if (earlier !== value) refuse(`${field} is assumed to be both ${earlier} and ${value}. Keep one of them.`);
    assumed.set(field, value);
  }
  return Object.fromEntries(assumed);
}

function readPair(pair: string): [field: string, value: string] {
  const sign = pair.indexOf("=");
  const allowed = `The fields are ${listed(ASSUMABLE_FIELDS, "and", ASSUMABLE_FIELDS.length)}.`;
  if (sign < 0) refuse(`${quoted(pair)} is not an assumption. Write FIELD=VALUE, such as options=yes. ${allowed}`);
  const name = pair.slice(0, sign).trim();
  const text = pair.slice(sign + 1).trim();
  const field = ASSUMABLE_FIELDS.find((candidate) => candidate === columnNamed(name));
  if (!field) refuse(`${quoted(name)} cannot be assumed. ${allowed}`);
  const value = text === "" ? null : ATTRIBUTE_READERS[field](loneColumn(text))(text);
  if (value === null) refuse(`The assumption for ${field} has no value. Give one after the = sign.`);
  if (value instanceof Fault) refuse(`In the assumption for ${field}, ${value.message} ${value.cure}`);
  return [field, value];
}

function refuse(message: string): never {
  throw new Refusal("bad-input", message, { field: "assumptions" });
}
