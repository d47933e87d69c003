"use client";

import type { ReactNode } from "react";

export interface Sheet {
  header: string[];
  rows: (string | number | null)[][];
}

async function download(fileName: string, { header, rows }: Sheet): Promise<void> {
  const { writeCsv } = await import("@/lib/imports/write-csv");
  const href = URL.createObjectURL(new Blob([writeCsv(header, rows)], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: `${fileName}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** Exports exact figures, not the rounded ones on the screen. */
export function ExportButton({ fileName, sheet }: { fileName: string; sheet: () => Sheet }): ReactNode {
  return (
    <button type="button" className="button compact" onClick={() => void download(fileName, sheet())}>
      Export
    </button>
  );
}
