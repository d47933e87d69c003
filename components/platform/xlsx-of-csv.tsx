"use client";

import { useState, type ReactNode } from "react";
import { download, NotExported } from "@/components/ui/export-button";

async function convert(href: string): Promise<void> {
  const [response, { sheetOfCsv }] = await Promise.all([fetch(href), import("@/lib/workbook/sheet-of-csv")]);
  if (!response.ok) throw new Error(response.statusText);
  const [, fileName = "table"] = /filename="(.+)\.csv"/.exec(response.headers.get("content-disposition") ?? "") ?? [];
  await download(fileName, sheetOfCsv(await response.text()), "xlsx");
}

/** A public CSV file as a workbook. The browser makes it, so that a visitor costs the server no more. */
export function XlsxOfCsv({ href, of, compact = true }: { href: string; of: string; compact?: boolean }): ReactNode {
  const [failed, setFailed] = useState(false);
  const start = (): void => {
    setFailed(false);
    convert(href).catch(() => setFailed(true));
  };
  return (
    <>
      <button
        type="button"
        className={compact ? "button compact" : "button"}
        aria-label={`${of} as XLSX`}
        onClick={start}
      >
        XLSX
      </button>
      {failed && <NotExported />}
    </>
  );
}
