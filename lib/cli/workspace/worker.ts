import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { isRefusal } from "@/lib/core/problems";
import { onSourceEdit } from "@/lib/server/host/http/development";
import { runJobs } from "@/lib/server/host/worker/run-jobs";
import { limitMemory } from "@/lib/server/platform/free-memory";
import { captureConsole, reportBug } from "@/lib/server/platform/log";
import { describeLocation, productRoot, workspaceLocation } from "@/lib/server/platform/settings";
import { stepIntoBackground } from "./background";
import { openExisting, type WorkspaceOptions } from "./open";

const RESTART_AFTER_MS = 1000;

/**
 * Long work runs in a process of its own, so that pages stay quick. It ends with this one, and is restarted if it dies.
 * Gives the function that stops it.
 */
export function keepWorkerRunning(): () => Promise<void> {
  const env = { ...process.env, DATABASE_URL: workspaceLocation(), PLUMBLINE_SUPERVISED: "1" };
  let child: ChildProcess;
  let restart: NodeJS.Timeout | undefined;
  const start = (): void => {
    child = fork(path.join(productRoot(), "bin", "plumbline.js"), ["worker"], { env }).once("exit", () => {
      restart = setTimeout(start, RESTART_AFTER_MS);
    });
  };
  start();
  // A worker bundles the sources as it starts, so a restart picks up the edit.
  onSourceEdit(() => child.kill());
  return async () => {
    if (child.kill()) await once(child, "exit");
    clearTimeout(restart);
  };
}

async function workUntilCutOff(workspace: string): Promise<void> {
  // A job is one or more whole transactions, so ending in the middle of it loses nothing.
  process.once("disconnect", () => process.exit());
  if (!process.connected) return;
  captureConsole();
  stepIntoBackground();
  limitMemory();
  process.on("uncaughtException", (error) => {
    reportBug(error);
    process.exit(1);
  });
  try {
    await openExisting(workspace);
    await runJobs(() => process.exit(1));
  } catch (error) {
    setImmediate(() => process.exit(1));
    if (isRefusal(error)) throw error;
    reportBug(error);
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
