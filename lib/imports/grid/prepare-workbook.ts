import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { formatNumber } from "@/lib/core/format-number";
import { Fault } from "../report";
import { MOST_BYTES, TOO_LARGE } from "./unpack";

const MOST_CELLS = 20_000_000;
const MOST_ROWS = 1_048_576;
const CELL = /<((?:\w+:)?)c\s([^<>]*[^<>/])>([^]*?)<\/\1c>/g;
const ROW_NUMBER = /<(?:\w+:)?row\s[^<>]*?\br="(\d+)"/g;

const TOO_MANY_CELLS = new Fault(
  `A sheet of the workbook spans more than ${formatNumber(MOST_CELLS)} cells.`,
  "Delete stray cells far from the table, or save the sheet as CSV.",
);

/**
 * Measures a workbook, and repacks it without the cells that read-excel-file would get wrong. Throws where the
 * archive is damaged.
 */
export function prepareWorkbook(bytes: Uint8Array): Uint8Array | Fault {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => /\.(xml|rels)$/.test(name) && (size += originalSize) <= MOST_BYTES,
  });
  if (size > MOST_BYTES) return TOO_LARGE;
  if (!parts["xl/workbook.xml"]) {
    return new Fault("The file is a zip archive, but not an XLSX workbook.", "Unzip it, or save it as XLSX or CSV.");
  }
  for (const [name, part] of Object.entries(parts)) {
    if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
    const xml = strFromU8(part);
    if (spansTooMuch(xml)) return TOO_MANY_CELLS;
    parts[name] = strToU8(xml.replace(CELL, keepAsText));
  }
  return zipSync(parts, { level: 0 });
}

/** The library reads errors and uncalculated formulas as blanks, and dates stored as text in the local time zone. */
function keepAsText(cell: string, prefix: string, attributes: string, content: string): string {
  const type = /\bt="(\w+)"/.exec(attributes)?.[1];
  if (type === "e" || type === "d") return cell.replace(`t="${type}"`, 't="str"');
  const uncalculated = type !== "str" && content.includes(`<${prefix}f`) && !/<(\w+:)?(v|is)>(?!<\/)/.test(content);
  if (!uncalculated) return cell;
  const untyped = attributes.replace(/\bt="\w+"/, "");
  return `<${prefix}c ${untyped} t="str"><${prefix}v>#UNCALCULATED!</${prefix}v></${prefix}c>`;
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
  return rows > MOST_ROWS || rows * columns > MOST_CELLS;
}
