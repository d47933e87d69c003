import { renameSync, rmSync } from "node:fs";
import { writeSample } from "@/lib/sample/write-sample";
import { storeResults } from "@/lib/server/host/worker/store-results";
import { closeWorkspace, openWorkspace, workspaceExists } from "@/lib/server/host/workspace/open-workspace";
import { describeLocation, isPostgres, sampleFolder } from "@/lib/server/platform/settings";
import type { WorkspaceOptions } from "./open";

async function writeInto(folder: string): Promise<void> {
  await openWorkspace(folder);
  await writeSample((step) => console.error(step));
  await storeResults();
  await closeWorkspace();
}

export async function sample({ workspace }: WorkspaceOptions): Promise<void> {
  await writeInto(workspace);
  console.log(
    `The sample is in ${describeLocation(workspace)}. Open it with: plumbline serve${isPostgres(workspace) ? "" : ` --workspace ${workspace}`}`,
  );
}

/** The folder of the sample that `serve` opens by default. It is written aside, so that half of one is never found. */
export async function ensureSample(reset: boolean): Promise<string> {
  const folder = sampleFolder();
  if (!reset && (await workspaceExists(folder))) return folder;
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  await writeInto(unfinished);
  rmSync(folder, { recursive: true, force: true });
  renameSync(unfinished, folder);
  return folder;
}
