"use client";

import { useRef, type ReactNode } from "react";
import { shownValue } from "@/lib/core/shown-value";
import { ExportButton, type Sheet } from "./export-button";

/** Controls, and what a phone repeats from the columns that it hides. */
const LEFT_OUT = "[aria-hidden], .button, .export, select, textarea, .narrow-cell";

const isFigure = (cell: HTMLTableCellElement): boolean => !cell.matches(".left, .prose");

function textOf(node: Node): string {
  if (!(node instanceof HTMLElement)) return node.nodeType === Node.TEXT_NODE ? (node.textContent ?? "") : "";
  if (node.matches(LEFT_OUT)) return "";
  const text = [...node.childNodes].map(textOf).join("");
  return node.matches("div, p, li, br, small") ? ` ${text} ` : text;
}

function valuesOf({ cells }: HTMLTableRowElement): (string | null)[] {
  return [...cells].flatMap((cell) => [
    cell.dataset.exact ?? shownValue(textOf(cell), isFigure(cell)),
    ...new Array<null>(cell.colSpan - 1).fill(null),
  ]);
}

function sheetOf(table: HTMLTableElement): Sheet {
  const [headings = [], ...rows] = [...table.rows].map(valuesOf);
  const width = Math.max(headings.length, ...rows.map(({ length }) => length));
  const padded = (row: (string | null)[]): (string | null)[] =>
    Array.from({ length: width }, (_, at) => row[at] ?? null);
  const words = [...(table.rows[0]?.cells ?? [])].filter((cell) => !isFigure(cell));
  return {
    header: padded(headings).map((heading) => heading ?? ""),
    rows: rows.map(padded),
    text: words.map((cell) => shownValue(textOf(cell), false) ?? ""),
  };
}

/** Exports the table above it as it is shown, but for cells that give all their digits in `data-exact`. */
export function TableExport({ label }: { label: string }): ReactNode {
  const foot = useRef<HTMLDivElement>(null);
  const sheet = (): Sheet => {
    const table = foot.current?.previousElementSibling?.querySelector("table");
    return table ? sheetOf(table) : { header: [], rows: [] };
  };
  return (
    <div ref={foot} className="table-foot screen-only">
      <ExportButton fileName={label.toLowerCase().replace(/[^\p{L}\d]+/gu, "-")} sheet={sheet} />
    </div>
  );
}
