import { createServer, type RequestListener, type Server } from "node:http";
import { clearCache } from "@/lib/server/platform/cache";
import { inDevelopment, productRoot } from "@/lib/server/platform/settings";
import { onSourceEdit } from "./development";
import { socketDoor } from "./front-door";
import type { Reach } from "./reach";

export async function webApp(server: Server, reach: Reach, hostname: string, port: number): Promise<RequestListener> {
  const dev = inDevelopment();
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // Where Next calls itself. Behind a proxy it would otherwise try HTTPS on this plain port.
    __NEXT_PRIVATE_ORIGIN: `http://${hostname}:${port}`,
  });
  // Next would take WebSockets straight from our server, past the front door, so it gets one that listens on no port.
  const httpServer = createServer();
  if (dev) server.on("upgrade", socketDoor(reach, httpServer));
  // The cache outlives a reloaded module, and would go on giving what the old code calculated.
  onSourceEdit(clearCache);
  const { default: next } = await import("next");
  const app = next({ dev, dir: productRoot(), hostname, port, httpServer, quiet: false });
  await app.prepare();
  const handle = app.getRequestHandler();
  return (request, response) => void handle(request, response);
}
