import { randomBytes } from "node:crypto";
import { createServer, type RequestListener } from "node:http";
import { setFlagsFromString } from "node:v8";
import { hasAccounts } from "@/lib/server/accounts/people/find-user";
import { checkSignInSettings } from "@/lib/server/accounts/sign-in/sign-in-settings";
import { drainer } from "@/lib/server/host/http/drain";
import { frontDoor } from "@/lib/server/host/http/front-door";
import { publicSiteOf } from "@/lib/server/host/http/public-only";
import { reachOf } from "@/lib/server/host/http/reach";
import { webApp } from "@/lib/server/host/http/web-app";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { followData } from "@/lib/server/market/versions/shown-version";
import { limitMemory } from "@/lib/server/platform/free-memory";
import { captureConsole, log, outcomeOf } from "@/lib/server/platform/log";
import { describeLocation, publicUrl, setupCode } from "@/lib/server/platform/settings";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { openExisting, typedPath } from "./open";
import { listen } from "./port";
import { ensureSample } from "./sample";
import { keepWorkerRunning } from "./worker";

export interface ServeOptions {
  workspace?: string;
  port?: number;
  host: string;
  resetSample?: boolean;
  worker: boolean;
  publicOnly?: boolean;
}

const EVERY_ADDRESS = ["0.0.0.0", "::"];
const STOP_WITHIN_MS = 20_000;
/** Longer than proxies keep an idle connection, so that none sends a request into one that is closing. */
const KEEP_ALIVE_MS = 125_000;
const LONGEST_UPLOAD_MS = 3_600_000;

/** A second signal ends the process at once. */
function onStopSignal(stop: () => Promise<unknown>): void {
  const handler = (signal: NodeJS.Signals): void => {
    process.off("SIGTERM", handler).off("SIGINT", handler);
    log.info({ signal }, "Stopping");
    void outcomeOf(stop).then(({ ok }) => process.exit(ok ? 0 : 1));
  };
  process.on("SIGTERM", handler).on("SIGINT", handler);
}

export async function serve({
  workspace,
  port: wantedPort,
  host,
  resetSample = false,
  worker,
  publicOnly = false,
}: ServeOptions): Promise<void> {
  checkSignInSettings();
  limitMemory();
  // Node would forget the compiled code of pages that are seldom opened.
  setFlagsFromString("--no-flush-bytecode");
  const location = workspace ? typedPath(workspace) : await ensureSample(resetSample);
  await (publicOnly ? openExisting(location) : openWorkspace(location));
  const { sample } = await getWorkspace();
  const reach = reachOf(host, sample, process.env);
  const makesCode = !publicOnly && reach.exposed && !setupCode() && !(await hasAccounts());
  if (makesCode) process.env.PLUMBLINE_SETUP_CODE = randomBytes(6).toString("hex");

  // The port must be known before the app starts, so early requests wait for it.
  let ready: (listener: RequestListener) => void = () => undefined;
  const app = new Promise<RequestListener>((resolve) => (ready = resolve));
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: LONGEST_UPLOAD_MS },
    frontDoor(reach, (request, response) => {
      void app.then((handle) => handle(request, response));
    }),
  );
  const drain = drainer(server);
  const port = await listen(server, host === "localhost" ? "127.0.0.1" : host, wantedPort);
  const hostname = EVERY_ADDRESS.includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  process.env.PLUMBLINE_URL = reach.publicAddress?.origin ?? `http://${hostname}:${port}`;
  captureConsole();
  try {
    // The public site reads stored results, and loads the market only if one is missing.
    await followData({ withMarket: !publicOnly });
    const listener = await webApp(server, reach, hostname, port);
    ready(publicOnly ? publicSiteOf(listener) : listener);
  } catch (error) {
    server.close();
    throw error;
  }
  const stopWorker = worker ? keepWorkerRunning() : null;
  onStopSignal(async () => {
    await Promise.all([drain(STOP_WITHIN_MS), stopWorker?.()]);
    await closeWorkspace();
  });

  const lines = [
    `${sample ? "The sample workspace, an invented market," : "The workspace"} is in ${describeLocation()}`,
    ...(makesCode ? [`The first administrator needs this set-up code: ${setupCode()}`] : []),
    `Plumbline is ready at ${publicUrl()}`,
  ];
  process.stdout.write(`${lines.join("\n")}\n`);
}
