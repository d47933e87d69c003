"use client";

import type { ReactNode } from "react";
import type { Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { FormDialog } from "@/components/ui/dialog";
import type { Action } from "@/components/ui/requests";
import { formatInstant } from "@/lib/core/format-date";
import type { SavedMapping } from "@/lib/views/market/data";
import { describeMapping } from "./column-words";

const COLUMNS: Column<SavedMapping>[] = [
  { key: "source", heading: "Files like", text: "prose", value: ({ fileName }) => fileName },
  { key: "mapping", heading: "How they are read", text: "prose", value: ({ mapping }) => describeMapping(mapping) },
  { key: "saved_by", heading: "By", text: true, wideOnly: true, value: ({ savedBy }) => savedBy },
  {
    key: "saved_at",
    heading: "When",
    text: true,
    wideOnly: true,
    value: ({ savedAt }) => savedAt,
    cell: ({ savedAt }) => formatInstant(savedAt),
  },
];

export function SavedMappings({
  mappings,
  forget,
}: {
  mappings: SavedMapping[];
  forget: Action<string> | null;
}): ReactNode {
  if (mappings.length === 0) return null;
  const forgetting: Column<SavedMapping> = {
    key: "forget",
    heading: "Action",
    screenOnly: true,
    value: () => null,
    cell: ({ signature, fileName }) =>
      forget && (
        <FormDialog
          opener={
            <>
              Forget…<span className="unseen"> {fileName}</span>
            </>
          }
          openerClass="button compact"
          title="Forget this mapping"
          description={`Files like ${fileName} will be read by their headings alone. What was imported stays as it is.`}
          confirm="Forget the mapping"
          submit={() => forget(signature)}
        />
      ),
  };
  return (
    <DataTable
      id="mappings"
      title="Remembered mappings"
      note="Each applies to any file with the same headings, here and on the command line’s import."
      columns={forget ? [...COLUMNS, forgetting] : COLUMNS}
      rows={mappings}
      empty="None is saved."
      pageSize={10}
    />
  );
}
