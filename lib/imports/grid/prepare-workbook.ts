import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { Decimal } from "@/lib/core/decimal";
import { LIMITS, TOO_MANY_CELLS, WORKBOOK_TOO_LARGE } from "../limits";
import { Fault } from "../report";

const MOST_ROWS = 1_048_576;
const CELL = /<((?:\w+:)?)c\s([^<>]*[^<>/])>([^]*?)<\/\1c>/g;
const ROW_NUMBER = /<(?:\w+:)?row\s[^<>]*?\br="(\d+)"/g;

/** A double prints in at most 17 digits. More were written on purpose, by a program that keeps decimals. */
const DIGITS_OF_A_DOUBLE = 17;

/** A number cell, times a power of ten, as text that can be read in only one way. */
export function numberText(digits: string, exponent = 0): string {
  if (!/^-?\d+\.?\d*(e[-+]?\d{1,2})?$/i.test(digits) || /^-?\d{1,15}$/.test(digits + (exponent ? "." : "")))
    return digits;
  const exact = new Decimal(digits);
  const value = exact.precision() > DIGITS_OF_A_DOUBLE ? exact : new Decimal(Number(digits));
  // A fourth decimal place keeps 1.234 from looking like a thousand.
  return value
    .times(`1e${exponent}`)
    .toString()
    .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
}

/** The styles that show a number as a percentage. Such a cell holds the fraction, whatever its heading says. */
function percentStyles(xml: string): Set<string> {
  const formats = new Set(["9", "10"]);
  for (const [tag] of xml.matchAll(/<(?:\w+:)?numFmt\s[^<>]*>/g)) {
    const code = /formatCode="([^"]*)"/.exec(tag)?.[1]?.replace(/&quot;.*?&quot;|\\./g, "");
    if (code?.includes("%")) formats.add(/numFmtId="(\d+)"/.exec(tag)?.[1] ?? "");
  }
  const styles = xml.split(/<\/?(?:\w+:)?cellXfs\b/)[1]?.match(/<(?:\w+:)?xf\b[^<>]*>/g) ?? [];
  return new Set(
    styles.flatMap((tag, style) => (formats.has(/numFmtId="(\d+)"/.exec(tag)?.[1] ?? "") ? [String(style)] : [])),
  );
}

/**
 * Measures a workbook, and repacks it without the cells that read-excel-file would get wrong. Throws where the
 * archive is damaged.
 */
export function prepareWorkbook(bytes: Uint8Array): Uint8Array | Fault {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => /\.(xml|rels)$/.test(name) && (size += originalSize) <= LIMITS.workbookBytes,
  });
  if (size > LIMITS.workbookBytes) return WORKBOOK_TOO_LARGE;
  if (!parts["xl/workbook.xml"]) {
    return new Fault("The file is a zip archive, but not an XLSX workbook.", "Unzip it, or save it as XLSX or CSV.");
  }
  const percentages = percentStyles(strFromU8(parts["xl/styles.xml"] ?? new Uint8Array()));
  for (const [name, part] of Object.entries(parts)) {
    if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
    const xml = strFromU8(part);
    if (spansTooMuch(xml)) return TOO_MANY_CELLS;
    parts[name] = strToU8(
      xml.replace(CELL, (cell, prefix: string, attributes: string, content: string) =>
        keepAsText(cell, prefix, attributes, content, percentages),
      ),
    );
  }
  return zipSync(parts, { level: 0 });
}

/** The library reads errors and uncalculated formulas as blanks, and dates stored as text in the local time zone. */
function keepAsText(
  cell: string,
  prefix: string,
  attributes: string,
  content: string,
  percentages: Set<string>,
): string {
  const type = /\bt="(\w+)"/.exec(attributes)?.[1];
  if (type === "e" || type === "d") return cell.replace(`t="${type}"`, 't="str"');
  const uncalculated = type !== "str" && content.includes(`<${prefix}f`) && !/<(\w+:)?(v|is)>(?!<\/)/.test(content);
  const isPercentage = (type ?? "n") === "n" && percentages.has(/\bs="(\d+)"/.exec(attributes)?.[1] ?? "");
  const fraction = isPercentage && /<(?:\w+:)?v>(-?\d+\.?\d*(?:e[-+]?\d{1,2})?)</i.exec(content)?.[1];
  if (!uncalculated && !fraction) return cell;
  const text = fraction ? `${numberText(fraction, 2)}%` : "#UNCALCULATED!";
  const untyped = attributes.replace(/\bt="\w+"/, "");
  return `<${prefix}c ${untyped} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
}

/** The library fills the whole rectangle up to the farthest cell, however small the file. */
function spansTooMuch(xml: string): boolean {
  let rows = 0;
  let columns = 0;
  for (const [, number] of xml.matchAll(ROW_NUMBER)) rows = Math.max(rows, Number(number));
  for (const [, , attributes = ""] of xml.matchAll(CELL)) {
    const [, letters = "", number = 0] = /\br="([A-Z]+)(\d+)"/.exec(attributes) ?? [];
    const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
    rows = Math.max(rows, Number(number));
    columns = Math.max(columns, column);
  }
  return rows > MOST_ROWS || rows * columns > LIMITS.workbookCells;
}
