import { fork } from "node:child_process";
import path from "node:path";
import { runJobs } from "@/lib/server/jobs/run-jobs";
import { productRoot } from "@/lib/server/settings";
import { openExisting, type WorkspaceOptions } from "./open";

const RESTART_AFTER_MS = 1000;

export async function work({ workspace }: WorkspaceOptions): Promise<void> {
  // A job is one or more whole transactions, so ending in the middle of it loses nothing.
  process.once("disconnect", () => process.exit());
  if (process.send && !process.connected) return;
  await openExisting(workspace);
  await runJobs();
}

/** Long work runs in a process of its own, so that pages stay quick. It ends with this one, and is restarted if it dies. */
export function keepWorkerRunning(workspace: string): void {
  const worker = fork(path.join(productRoot(), "bin", "plumbline.js"), ["worker", "--workspace", workspace]);
  worker.once("exit", () => setTimeout(() => keepWorkerRunning(workspace), RESTART_AFTER_MS));
}
