import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { createServer } from "node:https";
import { createServer as createListener, type AddressInfo } from "node:net";
import path from "node:path";
import { pipeline } from "node:stream";

export async function freePort(): Promise<number> {
  const listener = createListener();
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}

function selfSigned(folder: string) {
  const [key, cert] = [path.join(folder, "key.pem"), path.join(folder, "cert.pem")];
  const options = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost".split(" ");
  execFileSync("openssl", [...options, "-keyout", key, "-out", cert], { stdio: "pipe" });
  return { key: readFileSync(key), cert: readFileSync(cert) };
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
