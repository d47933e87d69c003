import { listed } from "@/lib/core/format";
import type { Wording } from "./wording";

export type ImportEvent =
  | {
      type: "data.imported";
      dataVersion: number;
      /** `sha256` is of the file as it came, and `digest` of its rows as they are stored. */
      files: { name: string; sha256: string; digest?: string; rowCount: number }[];
    }
  | { type: "data.withdrawn"; dataVersion: number; withdraws: number; fileNames: string[]; reason: string }
  | { type: "data.mapping-saved"; fileName: string; mapping: object }
  | { type: "data.mapping-forgotten"; fileName: string };

export const IMPORT_EVENTS: Wording<ImportEvent> = {
  "data.imported": ({ files, dataVersion }) => {
    const names = [...new Set(files.map(({ name }) => name))];
    return `Imported ${listed(names, "and", 4)} as data version ${dataVersion}`;
  },
  "data.withdrawn": ({ fileNames, withdraws, dataVersion, reason }) =>
    `Withdrew data version ${withdraws} (${listed(fileNames, "and", 4)}), making version ${dataVersion}: ${reason}`,
  "data.mapping-saved": ({ fileName }) => `Saved how to read files like ${fileName}`,
  "data.mapping-forgotten": ({ fileName }) => `Removed the saved way of reading files like ${fileName}`,
};
