import { randomBytes } from "node:crypto";
import { createServer, type RequestListener } from "node:http";
import { Refusal } from "@/lib/core/problems";
import { loadMarket } from "@/lib/server/market/load-market";
import { productRoot, publicUrl, describeLocation } from "@/lib/server/settings";
import { getWorkspace, hasAccounts } from "@/lib/server/workspace/get-workspace";
import { openWorkspace } from "@/lib/server/workspace/open-workspace";
import { typedPath } from "./open";
import { listen } from "./port";
import { ensureSample } from "./sample";
import { keepWorkerRunning } from "./worker";

export interface ServeOptions {
  workspace?: string;
  port?: number;
  host: string;
  resetSample?: boolean;
  worker: boolean;
}

const LOOPBACK = ["localhost", "127.0.0.1", "::1"];
const EVERY_ADDRESS = ["0.0.0.0", "::"];

async function webApp(hostname: string, port: number): Promise<RequestListener> {
  Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  const app = next({ dir: productRoot(), hostname, port, quiet: false });
  await app.prepare();
  const handle = app.getRequestHandler();
  return (request, response) => {
    // The sign-in limit counts by this address, so a client must not be able to choose it.
    request.headers["x-forwarded-for"] = request.socket.remoteAddress;
    request.headers["x-plumbline-path"] = request.url?.replace(/[?&]_rsc=[^&]*/, "");
    void handle(request, response);
  };
}

export async function serve({
  workspace,
  port: wantedPort,
  host,
  resetSample = false,
  worker,
}: ServeOptions): Promise<void> {
  await openWorkspace(workspace ? typedPath(workspace) : await ensureSample(resetSample));
  const { sample } = await getWorkspace();
  const local = LOOPBACK.includes(host);
  if (sample && !local) {
    throw new Refusal(
      "forbidden",
      "Anyone can sign in to the sample, so it is served on localhost only. Leave out --host, or name a real workspace.",
    );
  }
  const needsCode = (!local || process.env.PLUMBLINE_URL !== undefined) && !(await hasAccounts());
  if (needsCode) process.env.PLUMBLINE_SETUP_CODE ??= randomBytes(6).toString("hex");

  // The port must be known before the app starts, so early requests wait for it.
  let ready: (listener: RequestListener) => void = () => undefined;
  const listener = new Promise<RequestListener>((resolve) => (ready = resolve));
  const server = createServer((request, response) => void listener.then((handle) => handle(request, response)));
  const port = await listen(server, host === "localhost" ? "127.0.0.1" : host, wantedPort);
  const hostname = EVERY_ADDRESS.includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  process.env.PLUMBLINE_URL ??= `http://${hostname}:${port}`;
  try {
    await loadMarket();
    ready(await webApp(hostname, port));
  } catch (error) {
    server.close();
    throw error;
  }
  if (worker) keepWorkerRunning();

  console.error(
    `\n${sample ? "The sample workspace, an invented market," : "The workspace"} is in ${describeLocation()}`,
  );
  if (needsCode) console.error(`The first administrator needs this set-up code: ${process.env.PLUMBLINE_SETUP_CODE}`);
  console.log(`Plumbline is ready at ${publicUrl()}`);
}
