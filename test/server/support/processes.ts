import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { build } from "esbuild";
import type { Outcome } from "@/lib/core/problems";
import { workspaceFolder } from "@/lib/server/settings";
import type { Errand } from "./second-process";

const ROOT = path.resolve(import.meta.dirname, "../../..");

export function plumbline(...args: string[]): Promise<{ status: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) =>
    execFile(process.execPath, [path.join(ROOT, "bin/plumbline.js"), ...args], (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    ),
  );
}

export interface ServerProcess {
  run: (errand: Errand) => Promise<Outcome<unknown>>;
  end: () => Promise<unknown>;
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
      env: { ...process.env, PLUMBLINE_WORKSPACE: workspaceFolder() },
      stdio: ["pipe", "inherit", "inherit", "ipc"],
    });
    const exit = once(child, "exit");
    const answer = async (): Promise<Outcome<unknown>> =>
      (await Promise.race([once(child, "message"), exit.then(() => Promise.reject(new Error("It ended early.")))]))[0];
    child.stdin!.end(outputFiles[0]!.text);
    await answer();
    return {
      run: (errand) => (child.send(errand), answer()),
      end: () => (child.kill(), exit),
    };
  };
  return Promise.all(Array.from({ length: count }, start));
}
