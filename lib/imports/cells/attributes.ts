import { FLAGS, SECTORS, SECURITY_TYPES, STRUCTURES, type Attributes } from "@/lib/core/records";
import { Fault, quoted } from "../report";
import { cusipColumn, readIcb, readIsin, readLegacyIcb } from "./codes";
import type { ColumnReader } from "./column";
import { countryColumn } from "./country";
import { dateColumn } from "./date";
import { readExchange } from "./exchange";
import { PROPORTION } from "./measures";
import { decimalColumn } from "./number";
import { choiceOf, listOf, readText } from "./text";

const readStructure = choiceOf("a structure", STRUCTURES);
const readYesOrNo = choiceOf("yes or no", ["yes", "no"], {
  y: "yes",
  true: "yes",
  1: "yes",
  n: "no",
  false: "no",
  0: "no",
});

function readTag(text: string): string | null | Fault {
  if (/[,|\n]/.test(text)) return new Fault(`${quoted(text)} looks like several tags.`, "Join tags with semicolons.");
  return readText(text)?.toLowerCase() ?? null;
}

export const ATTRIBUTE_READERS: { [Name in keyof Attributes]: ColumnReader<NonNullable<Attributes[Name]>> } = {
  name: () => readText,
  issuer: () => readText,
  exchange: () => readExchange,
  type: () => choiceOf("a type of security", SECURITY_TYPES),
  structure: () => (text) => (/^none$/i.test(text) ? null : readStructure(text)),
  country: countryColumn,
  icb: () => readIcb,
  icb_legacy: () => readLegacyIcb,
  sector: () => choiceOf("a sector", SECTORS),
  tags: () => listOf(readTag),
  listed_on: dateColumn,
  options: () => readYesOrNo,
  surveillance_agreement: () => readYesOrNo,
  free_float: decimalColumn(PROPORTION),
  us_revenue_share: decimalColumn(PROPORTION),
  flags: () => listOf(choiceOf("a flag", FLAGS)),
  cusip: cusipColumn,
  isin: () => readIsin,
};
