import { expect } from "vitest";
import { describeProblem } from "@/lib/core/problems";
import { readTable, type ReadOptions } from "@/lib/imports/read-table";
import { ownRows } from "@/lib/imports/table-rows";
import { writeCsv } from "@/lib/workbook/write-csv";

type Content = string | Uint8Array;

export const read = (content: Content, options?: ReadOptions) =>
  readTable({ name: "in.csv", bytes: typeof content === "string" ? Buffer.from(content) : content }, options);

/** A file that must be accepted, in our own columns. */
export async function readOwn(content: Content, options?: ReadOptions) {
  const { tables, problems, warnings } = await read(content, options);
  expect(problems.map(describeProblem)).toEqual([]);
  const shown = tables.map(({ table }) => table).filter(({ kind }) => kind !== "actions" || tables.length === 1);
  const { header, rows } = ownRows(shown, new Set());
  const csv = writeCsv(header, [...rows]);
  return {
    csv,
    lines: csv.trimEnd().split("\n"),
    tables,
    warnings: warnings.map(describeProblem).join("\n"),
    adjusted: tables.some(({ adjusted }) => adjusted),
  };
}

export async function refusalOf(content: Content, options?: ReadOptions) {
  const { table, problems } = await read(content, options);
  expect(table).toBeNull();
  return problems.map(describeProblem).join("\n");
}
