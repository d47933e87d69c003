import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { defined } from "@/lib/core/problems";
import { productRoot } from "@/lib/server/platform/settings";

export interface Usage {
  seconds: number;
  cpuSeconds: number;
  peakMegabytes: number;
  /** Of the worker that a server starts. */
  workerMegabytes: number | null;
}

/** Makes a process state what it used as it ends. The worker inherits it, and has a channel to its parent. */
const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from "node:fs";
  import { EOL } from "node:os";
  process.on("SIGTERM", () => process.exit());
  const label = process.send ? "worker usage " : "usage ";
  process.on("exit", () => writeSync(2, label + JSON.stringify(process.resourceUsage()) + EOL));`)}`;

export interface Running {
  /** Resolves when it has printed this. */
  printed: (text: string) => Promise<void>;
  ended: Promise<Usage>;
  stop: () => Promise<Usage>;
}

/** Runs the command line as a user would, in a process of its own. */
export function runProduct(...args: string[]): Running {
  const start = performance.now();
  const child = spawn(process.execPath, [
    "--import",
    REPORT_USAGE,
    path.join(productRoot(), "bin/plumbline.js"),
    ...args,
  ]);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text: Buffer) => (output += text.toString()));
  const ended = once(child, "close").then(([status]) => {
    if (status !== 0) throw new Error(`plumbline ${args[0]} failed:\n${output.slice(-2000)}`);
    const usageOf = (label: string): NodeJS.ResourceUsage | null =>
      JSON.parse(new RegExp(`^${label} (.*)$`, "m").exec(output)?.[1] ?? "null") as NodeJS.ResourceUsage | null;
    const [usage, worker] = [defined(usageOf("usage"), "the process's usage"), usageOf("worker usage")];
    const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
    return {
      seconds: (performance.now() - start) / 1000,
      cpuSeconds,
      peakMegabytes: usage.maxRSS / 1024,
      workerMegabytes: worker && worker.maxRSS / 1024,
    };
  });
  return {
    ended,
    async printed(text) {
      while (!output.includes(text)) await Promise.race([once(child.stdout, "data"), ended]);
    },
    stop() {
      child.kill();
      return ended;
    },
  };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
