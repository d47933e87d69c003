"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import {
  exportOnly,
  figureColumn,
  instantColumn,
  numberColumn,
  proseColumn,
  textColumn,
  wide,
  type Column,
} from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { counted, formatDate, formatNumber, listed } from "@/lib/core/format";
import { batchAddress, type DataVersion, type ImportedFile } from "@/lib/views/market/data";
import { kindWords } from "./column-words";

const namesOf = (files: ImportedFile[]): string[] => [...new Set(files.map(({ name }) => name))];

function whatOf({ files, withdraws, reason }: DataVersion, most?: number): string {
  const act =
    withdraws === null ? listed(namesOf(files), "and", most ?? files.length) : `Withdrew version ${withdraws}`;
  return [act, reason].filter(Boolean).join(": ") || "A change to the calendar";
}

function datesOf(files: ImportedFile[]): { from: string | null; through: string | null } {
  const dates = files.flatMap(({ firstDate, lastDate }) => (firstDate && lastDate ? [firstDate, lastDate] : [])).sort();
  return { from: dates[0] ?? null, through: dates.at(-1) ?? null };
}

function dateColumns<Row>(filesOf: (row: Row) => ImportedFile[]): Column<Row>[] {
  const cell = (row: Row): string | null => {
    const { from, through } = datesOf(filesOf(row));
    return from && through && (from === through ? formatDate(from) : `${formatDate(from)} to ${formatDate(through)}`);
  };
  return [
    wide(textColumn("from", "Dates", (row) => datesOf(filesOf(row)).from, cell)),
    exportOnly(textColumn("to", "To", (row) => datesOf(filesOf(row)).through)),
  ];
}

const ADJUSTED = <Badge tone="near">△ Adjusted closes</Badge>;

const VERSION_COLUMNS: Column<DataVersion>[] = [
  proseColumn(
    "file",
    "Files",
    (version) => whatOf(version),
    (version) => (
      <>
        <Link href={batchAddress(version.dataVersion)}>{whatOf(version, 3)}</Link>{" "}
        {version.withdrawal ? (
          <Badge tone="plain">Withdrawn</Badge>
        ) : (
          version.files.some(({ adjusted }) => adjusted) && ADJUSTED
        )}
      </>
    ),
  ),
  wide(
    proseColumn(
      "kind",
      "Kind",
      ({ files }) => [...new Set(files.map(({ kind }) => kindWords(kind)))].join(", ") || null,
    ),
  ),
  ...dateColumns<DataVersion>(({ files }) => files),
  wide(textColumn("imported_by", "By", "importedBy")),
  wide(instantColumn("imported_at", "When", "importedAt")),
  figureColumn(
    "rows",
    "Rows",
    ({ files }) => (files.length > 0 ? files.reduce((total, { rowCount }) => total + rowCount, 0) : null),
    formatNumber,
  ),
  figureColumn("data_version", "Version", "dataVersion", String),
  exportOnly(numberColumn("withdrawn_in", "Withdrawn in", ({ withdrawal }) => withdrawal?.dataVersion ?? null)),
];

const FILE_COLUMNS: Column<ImportedFile>[] = [
  proseColumn("file", "File", "name", ({ name, adjusted }) => (
    <>
      {name} {adjusted && ADJUSTED}
    </>
  )),
  textColumn("kind", "Kind", ({ kind }) => kindWords(kind)),
  ...dateColumns<ImportedFile>((file) => [file]),
  wide(textColumn("sha256", "SHA-256", "sha256", ({ sha256 }) => <span title={sha256}>{sha256.slice(0, 12)}</span>)),
  figureColumn("rows", "Rows", "rowCount", formatNumber),
];

export function ImportsTable({ versions }: { versions: DataVersion[] }): ReactNode {
  return (
    <DataTable
      id="imports"
      title="Imports"
      note="Nothing is overwritten. Open one to see what depends on it, or to withdraw it."
      columns={VERSION_COLUMNS}
      rows={versions}
      empty="Nothing is imported yet."
      pageSize={20}
    />
  );
}

export function FilesTable({ files }: { files: ImportedFile[] }): ReactNode {
  const title = counted(namesOf(files).length, "file");
  return (
    <DataTable id="files" title={title} columns={FILE_COLUMNS} rows={files} empty="It has no files." pageSize={20} />
  );
}
