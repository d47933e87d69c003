import { Fault, quoted } from "../report";
import { remembering, warningOnce, type CellReader, type Column } from "./column";
import { isPlaceholder } from "./text";

const REGIONS = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const COUNTRY_SPELLINGS = new Map(Object.entries({ USA: "US", "UNITED STATES": "US", UK: "GB" }));
const NOT_COUNTRIES = ["EU", "EZ", "UN", "QO", "XA", "XB", "ZZ"];

export function countryColumn(column: Column): CellReader<string> {
  return remembering((text) => {
    if (text === "NA") {
      column.warn(new Fault('"NA" was read as Namibia.', "Leave the cell blank if the country is unknown."));
    } else if (isPlaceholder(text)) return null;
    const upper = text.toUpperCase().replaceAll(".", "");
    const code = COUNTRY_SPELLINGS.get(upper) ?? upper;
    if (/^[A-Z]{2}$/.test(code) && REGIONS.of(code) && !NOT_COUNTRIES.includes(code)) return code;
    return new Fault(`${quoted(text)} is not a country code.`, "Use the two letters of ISO 3166, such as US or GB.");
  });
}

/** Data frames write a column of whole numbers that has gaps as 2353.0, and spreadsheets as 2,353. */
function codeDigits(text: string): string {
  return /^\d{1,3}([.,\s]\d{3})+$/.test(text) ? text.replace(/\D/g, "") : text.replace(/\.00?$/, "");
}

export function readIcb(text: string): string | null | Fault {
  if (isPlaceholder(text)) return null;
  if (/^(\d\d){1,4}$/.test(codeDigits(text))) return codeDigits(text);
  return new Fault(`${quoted(text)} is not an ICB code.`, "Use its 2, 4, 6 or 8 digits, such as 40202010.");
}

/** Every legacy code has four digits, so the zeros that a spreadsheet drops from 0533 and 0001 can be put back. */
export function readLegacyIcb(text: string): string | null | Fault {
  if (isPlaceholder(text)) return null;
  if (/^(\d{4}|5\d\d|1)$/.test(codeDigits(text))) return codeDigits(text).padStart(4, "0");
  return new Fault(`${quoted(text)} is not a legacy ICB code.`, "Use its four digits, such as 3728.");
}

export function cusipColumn(column: Column): CellReader<string> {
  const warn = warningOnce(column);
  return (text) => {
    if (isPlaceholder(text)) return null;
    if (/^[A-Z0-9*@#]{9}$/i.test(text)) return text.toUpperCase();
    const cure = "Give all nine characters, and format the column as text to keep leading zeros.";
    const padded = text.padStart(9, "0");
    if (!/^\d{6,8}$/.test(text) || !checkDigitHolds(padded)) return new Fault(`${quoted(text)} is not a CUSIP.`, cure);
    warn(new Fault(`CUSIPs have lost their leading zeros, and ${quoted(text)} was read as ${padded}.`, cure));
    return padded;
  };
}

function checkDigitHolds(digits: string): boolean {
  const weighted = [...digits].map((digit, position) => Number(digit) * (position % 2 ? 2 : 1));
  return weighted.reduce((total, value) => total + Math.floor(value / 10) + (value % 10), 0) % 10 === 0;
}

export function readIsin(text: string): string | null | Fault {
  if (isPlaceholder(text)) return null;
  if (/^[A-Z]{2}[A-Z0-9]{9}\d$/i.test(text)) return text.toUpperCase();
  return new Fault(`${quoted(text)} is not an ISIN.`, "Give all twelve characters, beginning with the country.");
}
