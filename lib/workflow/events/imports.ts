import { listed } from "@/lib/core/format-text";
import type { Wording } from "./wording";

export type ImportEvent = {
  type: "data.imported";
  dataVersion: number;
  /** `sha256` is of the file as it came, and `digest` of its rows as they are stored. */
  files: { name: string; sha256: string; digest?: string; rowCount: number }[];
};

export const IMPORT_EVENTS: Wording<ImportEvent> = {
  "data.imported": ({ files, dataVersion }) => {
    const names = files.map(({ name }) => name);
    return `Imported ${listed(names, "and", 4)} as data version ${dataVersion}`;
  },
};
