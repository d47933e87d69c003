"use client";

import type { ReactNode } from "react";
import { formatDate, formatInstant } from "@/lib/core/format-date";
import { formatNumber } from "@/lib/core/format-number";
import { capitalise } from "@/lib/core/format-text";
import type { ImportedFile } from "@/lib/views/data";
import { figureColumn, type Column } from "../ui/data-columns";
import { DataTable } from "../ui/data-table";

const COLUMNS: Column<ImportedFile>[] = [
  { key: "file", heading: "File", text: true, value: ({ name }) => name },
  { key: "kind", heading: "Kind", text: true, value: ({ kind }) => capitalise(kind) },
  {
    key: "from",
    heading: "Dates",
    text: true,
    value: ({ firstDate }) => firstDate,
    cell: ({ firstDate, lastDate }) => firstDate && lastDate && `${formatDate(firstDate)} to ${formatDate(lastDate)}`,
  },
  { key: "to", heading: "To", text: true, value: ({ lastDate }) => lastDate, exportOnly: true },
  { key: "imported_by", heading: "Imported by", text: true, value: ({ importedBy }) => importedBy },
  {
    key: "imported_at",
    heading: "When",
    text: true,
    value: ({ importedAt }) => importedAt,
    cell: ({ importedAt }) => formatInstant(importedAt),
  },
  figureColumn("rows", "Rows", ({ rowCount }) => rowCount, formatNumber),
  figureColumn("data_version", "Version", ({ dataVersion }) => dataVersion, String),
];

export function ImportsTable({ files }: { files: ImportedFile[] }): ReactNode {
  return (
    <DataTable
      id="imports"
      title="Imports"
      note="Nothing is overwritten. To correct a figure, import a file with the right one."
      columns={COLUMNS}
      rows={files}
      empty="Nothing is imported yet."
      pageSize={20}
    />
  );
}
