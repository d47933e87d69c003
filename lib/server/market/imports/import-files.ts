import { counted } from "@/lib/core/format";
import { sha256 } from "@/lib/core/hash";
import { Refusal, type Problem } from "@/lib/core/problems";
import type { Mapping } from "@/lib/imports/choices";
import { severalReader } from "@/lib/imports/read-several";
import type { ReadOptions } from "@/lib/imports/read-table";
import { printable } from "@/lib/records/input-fields";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import type { ImportReport } from "@/lib/views/market/data";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadCalendar } from "../versions/load-calendar";
import { closedDayWarnings, undoingWarnings } from "./import-warnings";
import { loadMappings, rememberMappings, toRemember } from "./mappings";
import { saveBatch, type ReadFile } from "./save-batch";

export interface FileSource {
  name: string;
  read: () => Promise<Uint8Array>;
  /** What somebody has said of the file that it does not say itself. */
  choices?: ReadOptions;
}

export interface ImportOptions {
  expect?: "holdings";
  report?: ReportProgress;
  /** For people's own files: "use" reads them by the saved mappings, and "keep" also saves those chosen now. */
  mappings?: "use" | "keep";
}

/** All of the files or none of them, as one new version of the data. */
export async function importFiles(
  actor: Actor,
  sources: FileSource[],
  { expect, report, mappings }: ImportOptions = {},
): Promise<ImportReport> {
  authorise(actor, "import");
  const remembered = mappings && (await loadMappings());
  const calendar = await loadCalendar();
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const chosen = new Map<string, { mapping: Mapping; fileName: string }>();
  const readNext = severalReader();

  async function readSource({ name: given, read, choices }: FileSource): Promise<ReadFile[]> {
    const name = printable(given);
    const bytes = await read();
    const result = await readNext({ name, bytes }, { ...choices, expect, remembered });
    problems.push(...result.problems);
    warnings.push(
      ...result.warnings,
      ...result.tables.flatMap(({ table }) => closedDayWarnings(name, table, calendar)),
    );
    for (const sheet of result.sheets) chosen.set(sheet.signature, { mapping: toRemember(sheet), fileName: name });
    const hash = sha256(bytes);
    return result.tables.map((table) => ({ name, sha256: hash, ...table }));
  }

  async function* readAll(): AsyncGenerator<ReadFile> {
    for (const [position, source] of sources.entries()) {
      await report?.(position / (sources.length + 0.2), `Reading ${printable(source.name)}`);
      const files = await readSource(source);
      // After a problem the rest are only read, so that one refusal lists all that is wrong.
      if (problems.length === 0) yield* files;
    }
    if (problems.length > 0) {
      const message = `Nothing was imported. Fix ${problems.length === 1 ? "this problem" : `these ${counted(problems.length, "problem")}`}, then import again.`;
      throw new Refusal("bad-file", message, { problems });
    }
    await report?.(sources.length / (sources.length + 0.2), "Saving");
  }

  const files = await saveBatch(actor, readAll());
  if (mappings === "keep") await rememberMappings(actor, chosen);
  return { files, warnings: [...warnings, ...(await undoingWarnings(files))] };
}
