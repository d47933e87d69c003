import { Fault, quoted } from "../report";
import { once, warningOnce, type CellReader, type Column } from "./column";
import { isPlaceholder } from "./text";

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
  // State Street leaves off the ninth character. Eight with a letter or a leading zero have lost nothing at the front.
  const lacksCheckDigits = once(
    () =>
      !column.find((text) => (/^[A-Z0-9]{8}\d$/i.test(text) ? true : null)) &&
      column.find((text) => /^(?=0|.*[A-Z])(?=.*\d)[A-Z0-9]{8}$/i.exec(text)),
  );
  return (text) => {
    if (isPlaceholder(text)) return null;
    if (/^[A-Z0-9*@#]{9}$/i.test(text)) return text.toUpperCase();
    if (/^[A-Z0-9]{8}$/i.test(text) && lacksCheckDigits()) return text.toUpperCase() + checkDigitOf(text);
    const remedy = "Give all nine characters, and format the column as text to keep leading zeros.";
    const padded = text.padStart(9, "0");
    if (!/^\d{6,8}$/.test(text) || !padded.endsWith(checkDigitOf(padded)))
      return new Fault(`${quoted(text)} is not a CUSIP.`, remedy);
    warn(new Fault(`CUSIPs have lost their leading zeros, and ${quoted(text)} was read as ${padded}.`, remedy));
    return padded;
  };
}

/** From the first eight characters: letters count from 10, every second value is doubled, and all digits are added. */
function checkDigitOf(cusip: string): string {
  const weighted = [...cusip.slice(0, 8)].map(
    (character, position) => parseInt(character, 36) * (position % 2 ? 2 : 1),
  );
  const total = weighted.reduce((sum, value) => sum + Math.floor(value / 10) + (value % 10), 0);
  return String((10 - (total % 10)) % 10);
}

export function readIsin(text: string): string | null | Fault {
  if (isPlaceholder(text)) return null;
  if (/^[A-Z]{2}[A-Z0-9]{9}\d$/i.test(text)) return text.toUpperCase();
  return new Fault(`${quoted(text)} is not an ISIN.`, "Give all twelve characters, beginning with the country.");
}
