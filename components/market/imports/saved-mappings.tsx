"use client";

import type { ReactNode } from "react";
import { controlColumn, instantColumn, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { FormDialog } from "@/components/ui/dialog";
import type { Action } from "@/components/ui/requests";
import type { SavedMapping } from "@/lib/views/market/data";
import { describeMapping } from "./column-words";

const COLUMNS: Column<SavedMapping>[] = [
  proseColumn("source", "Files like", "fileName"),
  proseColumn("mapping", "How they are read", ({ mapping }) => describeMapping(mapping)),
  wide(textColumn("saved_by", "By", "savedBy")),
  wide(instantColumn("saved_at", "When", "savedAt")),
];

export function SavedMappings({
  mappings,
  forget,
}: {
  mappings: SavedMapping[];
  forget: Action<string> | null;
}): ReactNode {
  if (mappings.length === 0) return null;
  const forgetting: Column<SavedMapping> = controlColumn(
    "forget",
    "Action",
    ({ signature, fileName }) =>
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
  );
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
