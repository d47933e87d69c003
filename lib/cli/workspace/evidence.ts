import { open, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { Refusal } from "@/lib/core/problems";
import { exportBundle } from "@/lib/server/proof/bundles/export-bundle";
import { commandLineActor, openExisting, type WorkspaceOptions } from "./open";

export async function evidence(
  decision: string,
  file: string | undefined,
  { workspace }: WorkspaceOptions,
): Promise<void> {
  await openExisting(workspace);
  const { fileName, bytes } = await exportBundle({ ...commandLineActor(), roles: ["auditor"] }, decision);
  const target = file ?? fileName;
  // Only for its owner, since it may hold a change before its release.
  const handle = await open(target, "wx", 0o600).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === "EEXIST" ? "exists already" : "cannot be written";
    throw new Refusal("bad-input", `${target} ${cause}. Name another file.`);
  });
  await pipeline(bytes, handle.createWriteStream()).catch(async (error: unknown) => {
    await rm(target, { force: true });
    throw error;
  });
  console.log(target);
}
