import { execFile, fork, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { build } from "esbuild";
import { onTestFinished } from "vitest";
import type { Outcome } from "@/lib/core/problems";
import { workspaceLocation } from "@/lib/server/platform/settings";
import type { Errand } from "./second-process";

const ROOT = path.resolve(import.meta.dirname, "../../..");

export function plumbline(...args: string[]): Promise<{ status: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) =>
    execFile(process.execPath, [path.join(ROOT, "bin/plumbline.js"), ...args], (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    ),
  );
}

/** A worker with no supervisor, so that killing it is the end of it. It goes with the running test. */
export function startWorker({ supervised = false } = {}) {
  const env = { ...process.env, DATABASE_URL: workspaceLocation(), PLUMBLINE_SUPERVISED: supervised ? "" : "1" };
  const child = fork(path.join(ROOT, "bin/plumbline.js"), ["worker"], {
    env,
    execArgv: [],
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  const exit = once(child, "exit");
  const kill = () => (child.kill("SIGKILL"), exit);
  onTestFinished(async () => void (await kill()));
  return { kill };
}

/** The command with no file of its own allowed past a size, which to a database is a full disk. */
export function plumblineWithRoom(blocks: number, ...args: string[]): Promise<{ status: unknown; stderr: string }> {
  const command = [
    "-c",
    `ulimit -f ${blocks} && exec "$@"`,
    "sh",
    process.execPath,
    path.join(ROOT, "bin/plumbline.js"),
    ...args,
  ];
  return new Promise((resolve) =>
    execFile("sh", command, (error, _stdout, stderr) => resolve({ status: error ? error.code : 0, stderr })),
  );
}

export interface ServerProcess {
  run: (errand: Errand) => Promise<Outcome<unknown>>;
  end: (signal?: NodeJS.Signals) => Promise<unknown>;
}

/** Other processes with the open workspace open too, each ready to act at a word. */
export async function startProcesses(count: number): Promise<ServerProcess[]> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [path.join(import.meta.dirname, "second-process.ts")],
    alias: { "@": "./" },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    write: false,
  });
  const start = async (): Promise<ServerProcess> => {
    const child = spawn(process.execPath, ["--input-type=module"], {
      cwd: ROOT,
      env: { ...process.env, PLUMBLINE_WORKSPACE: workspaceLocation() },
      stdio: ["pipe", "inherit", "inherit", "ipc"],
    });
    const exit = once(child, "exit");
    const answer = async (): Promise<Outcome<unknown>> =>
      (await Promise.race([once(child, "message"), exit.then(() => Promise.reject(new Error("It ended early.")))]))[0];
    child.stdin!.end(outputFiles[0]!.text);
    await answer();
    return {
      run: (errand) => (child.send(errand), answer()),
      end: (signal) => (child.kill(signal), exit),
    };
  };
  return Promise.all(Array.from({ length: count }, start));
}
