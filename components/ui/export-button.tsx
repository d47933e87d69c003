"use client";

import { createContext, useContext, useState, type ReactNode } from "react";
import type { Sheet, SheetFormat } from "@/lib/workbook/write-sheet";
import { CompactButton } from "./buttons";

export type { Sheet };

const FORMATS: SheetFormat[] = ["csv", "xlsx"];

const BeforeExport = createContext<((fileName: string) => Promise<unknown>) | null>(null);

/** Is told of each export inside it, before the file is handed over. */
export function WatchExports({
  onExport,
  children,
}: {
  onExport: (fileName: string) => Promise<unknown>;
  children: ReactNode;
}): ReactNode {
  return <BeforeExport value={onExport}>{children}</BeforeExport>;
}

export async function download(fileName: string, sheet: Sheet, format: SheetFormat): Promise<void> {
  const { CONTENT_TYPES, writeSheet } = await import("@/lib/workbook/write-sheet");
  const file = new Blob([await writeSheet(fileName, sheet, format)], { type: CONTENT_TYPES[format] });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: `${fileName}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

const labelOf = (format: SheetFormat): string => `Export as ${format.toUpperCase()}`;

function FormatName({ format }: { format: SheetFormat }): ReactNode {
  return (
    <>
      {format === "csv" && <span aria-hidden>↓</span>}
      {format.toUpperCase()}
    </>
  );
}

export function NotExported(): ReactNode {
  return (
    <span role="alert" className="breach small">
      ✕ No file was made. Check the connection, and try again.
    </span>
  );
}

/** Exports exact figures, not the rounded ones on the screen. */
export function ExportButton({ fileName, sheet }: { fileName: string; sheet: () => Sheet }): ReactNode {
  const beforeExport = useContext(BeforeExport);
  const [failed, setFailed] = useState(false);
  const exportAs = async (format: SheetFormat): Promise<void> => {
    setFailed(false);
    await beforeExport?.(`${fileName}.${format}`);
    await download(fileName, sheet(), format);
  };
  return (
    <span className="export screen-only">
      {failed && <NotExported />}
      {FORMATS.map((format) => (
        <CompactButton
          key={format}
          aria-label={labelOf(format)}
          title={labelOf(format)}
          onClick={() => void exportAs(format).catch(() => setFailed(true))}
        >
          <FormatName format={format} />
        </CompactButton>
      ))}
    </span>
  );
}

/** The same for a file that a route makes. It gets `format=csv` or `format=xlsx`. */
export function ExportLinks({ href, of }: { href: string; of?: string }): ReactNode {
  return (
    <span className="export screen-only">
      {FORMATS.map((format) => (
        <a
          key={format}
          className="button compact"
          href={`${href}${href.includes("?") ? "&" : "?"}format=${format}`}
          aria-label={of ? `${of} as ${format.toUpperCase()}` : labelOf(format)}
          download
        >
          <FormatName format={format} />
        </a>
      ))}
    </span>
  );
}
