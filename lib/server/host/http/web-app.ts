import type { RequestListener } from "node:http";
import { productRoot } from "@/lib/server/platform/settings";

export async function webApp(hostname: string, port: number): Promise<RequestListener> {
  Object.assign(process.env, {
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // Where Next calls itself. Behind a proxy it would otherwise try HTTPS on this plain port.
    __NEXT_PRIVATE_ORIGIN: `http://${hostname}:${port}`,
  });
  const { default: next } = await import("next");
  const app = next({ dir: productRoot(), hostname, port, quiet: false });
  await app.prepare();
  const handle = app.getRequestHandler();
  return (request, response) => void handle(request, response);
}
