import { spawn } from "node:child_process";
import { once } from "node:events";

export interface RunningServer {
  /** As the server prints it, which is PLUMBLINE_URL where that is set. */
  address: string;
  output: () => string;
  log: () => string;
  /** Sends SIGTERM, and gives the exit status. */
  stop: () => Promise<number | null>;
}

export async function startServer(
  location: string,
  { port = 0, settings = {}, flags = [] }: { port?: number; settings?: Record<string, string>; flags?: string[] } = {},
): Promise<RunningServer> {
  const command = ["bin/plumbline.js", "serve", "--workspace", location, "--port", `${port}`, ...flags];
  const server = spawn(process.execPath, command, {
    env: { ...process.env, ...settings },
  });
  // The worker shares the server's output, so this also shows that it has gone.
  const closed = once(server, "close");
  let [output, log] = ["", ""];
  server.stderr.on("data", (text) => (log += text));
  const address = await new Promise<string>((resolve, reject) => {
    server.stdout.on("data", (text) => {
      const ready = /ready at (\S+)\n/.exec((output += text));
      if (ready) resolve(ready[1]!);
    });
    void closed.then(() => reject(new Error(`The server stopped:\n${log}`)));
  });
  const stop = async () => {
    if (!server.killed) server.kill();
    return (await closed)[0];
  };
  return { address, output: () => output, log: () => log, stop };
}
