import { counted } from "@/lib/core/format";
import { makeFolder, openWorkspace, resolveLocation } from "@/lib/server/host/workspace/open-workspace";
import { describeLocation } from "@/lib/server/platform/settings";
import { restoreBackup } from "@/lib/server/proof/backups/restore-backup";
import { writeBackup } from "@/lib/server/proof/backups/write-backup";
import { requireWorkspace, type WorkspaceOptions } from "./open";

/** It migrates nothing, so that it can be run before an upgrade's first start. */
export async function backup(file: string, { workspace }: WorkspaceOptions): Promise<void> {
  await requireWorkspace(workspace);
  const rows = await writeBackup(resolveLocation(workspace), file);
  console.log(`${file} holds ${counted(rows, "row")}. It is confidential: keep it as you keep the workspace.`);
}

export async function restore(file: string, { workspace }: WorkspaceOptions): Promise<void> {
  const location = resolveLocation(workspace);
  await makeFolder(location);
  const rows = await restoreBackup(location, file);
  await openWorkspace(location);
  console.log(
    `${counted(rows, "row")} are restored into ${describeLocation(location)}. Check them with "plumbline verify".`,
  );
}
