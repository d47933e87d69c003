import path from "node:path";
import { counted } from "@/lib/core/format";
import { openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { printResult, printWarnings } from "../output";
import { listDataFiles, readBytes } from "../read-files";
import { choicesFor, type ReadingOptions } from "../reading-options";
import { stepIntoBackground } from "./background";
import { commandLineActor, type WorkspaceOptions } from "./open";

export async function importPaths(paths: string[], options: WorkspaceOptions & ReadingOptions): Promise<void> {
  stepIntoBackground();
  const listed = listDataFiles(paths);
  const choicesOf = choicesFor(options, listed);
  const sources = listed.map((file) => ({
    choices: choicesOf(file),
    name: path.basename(file),
    read: async () => readBytes(file).bytes,
  }));
  await openWorkspace(options.workspace);
  const report = async (_fraction: number, activity: string): Promise<void> => console.error(activity);
  const { files, warnings } = await importFiles(commandLineActor(), sources, { report, mappings: "use" });
  printWarnings(warnings);
  const lines = files.map(({ name, kind, rowCount, unchanged }) =>
    unchanged ? `${name}: imported before, so nothing changes` : `${name}: ${counted(rowCount, "row")} of ${kind}`,
  );
  printResult(options, { files }, () => [lines.join("\n")]);
}
