import { listed } from "@/lib/core/format-text";
import type { Wording } from "./wording";

export type ImportEvent = {
  type: "data.imported";
  dataVersion: number;
  files: { name: string; sha256: string; rowCount: number }[];
};

export const IMPORT_EVENTS: Wording<ImportEvent> = {
  "data.imported": ({ files, dataVersion }) => {
    const names = files.map(({ name }) => name);
    return `Imported ${listed(names, "and", 4)} as data version ${dataVersion}`;
  },
};
