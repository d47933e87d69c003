import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { createServer } from "node:https";
import { createServer as createListener, type AddressInfo } from "node:net";
import { pipeline } from "node:stream";
import { selfSigned } from "@/test/certificate";

export async function freePort(): Promise<number> {
  const listener = createListener();
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}

/** Ends TLS before a port of this machine. As many proxies do, it names the upstream in Host and forwards the rest. */
export async function startTlsProxy(folder: string, port: number) {
  const proxy = createServer(selfSigned(folder), (request, response) => {
    const { headers, method, socket, url } = request;
    const forwarded = {
      ...headers,
      host: `127.0.0.1:${port}`,
      "x-forwarded-host": headers.host,
      "x-forwarded-proto": "https",
      "x-forwarded-for": [headers["x-forwarded-for"] ?? [], socket.remoteAddress].flat().join(", "),
    };
    const upstream = httpRequest({ host: "127.0.0.1", port, method, path: url, headers: forwarded }, (answer) =>
      pipeline(answer, response.writeHead(answer.statusCode!, answer.headers), () => undefined),
    );
    request.pipe(upstream.on("error", () => response.destroy()));
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return {
    address: `https://localhost:${(proxy.address() as AddressInfo).port}`,
    stop: () => proxy.close().closeAllConnections(),
  };
}
