import { fork } from "node:child_process";
import path from "node:path";
import { runJobs } from "@/lib/server/jobs/run-jobs";
import { describeLocation, productRoot, workspaceFolder } from "@/lib/server/settings";
import { openExisting, type WorkspaceOptions } from "./open";

const RESTART_AFTER_MS = 1000;

/** Long work runs in a process of its own, so that pages stay quick. It ends with this one, and is restarted if it dies. */
export function keepWorkerRunning(): void {
  const env = { ...process.env, DATABASE_URL: workspaceFolder(), PLUMBLINE_SUPERVISED: "1" };
  fork(path.join(productRoot(), "bin", "plumbline.js"), ["worker"], { env }).once("exit", () =>
    setTimeout(keepWorkerRunning, RESTART_AFTER_MS),
  );
}

async function workUntilCutOff(workspace: string): Promise<void> {
  // A job is one or more whole transactions, so ending in the middle of it loses nothing.
  process.once("disconnect", () => process.exit());
  if (!process.connected) return;
  try {
    await openExisting(workspace);
    await runJobs(() => process.exit(1));
  } catch (error) {
    setImmediate(() => process.exit(1));
    throw error;
  }
}

export async function work({ workspace }: WorkspaceOptions): Promise<void> {
  if (process.env.PLUMBLINE_SUPERVISED) await workUntilCutOff(workspace);
  else {
    await openExisting(workspace);
    keepWorkerRunning();
    console.log(`Plumbline is working for ${describeLocation()}`);
  }
}
