import { randomBytes } from "node:crypto";
import { STATUS_CODES, type IncomingMessage, type RequestListener, type Server } from "node:http";
import type { Duplex } from "node:stream";
import { log } from "@/lib/server/platform/log";
import { admit } from "./admit";
import { contentPolicy, securityHeaders } from "./browser-rules";
import type { Reach } from "./reach";

/** Every request passes here first. The app can rely on the headers that this sets, whatever the client sent. */
export function frontDoor(reach: Reach, app: RequestListener): RequestListener {
  const fixedHeaders = securityHeaders(reach.publicAddress?.protocol === "https:");
  // Next hands an action on to the page that holds it by calling this server, with the headers that were set here.
  const pass = randomBytes(16).toString("hex");
  return (request, response) => {
    const { headers, method, socket, url } = request;
    const policy = contentPolicy();
    response.setHeaders(fixedHeaders).setHeader("content-security-policy", policy);
    headers["content-security-policy"] = policy;
    if (headers["x-plumbline-pass"] === pass) return app(request, response);

    const admission = admit(socket.remoteAddress ?? "", request, reach);
    if ("reason" in admission) {
      const { address, status, reason } = admission;
      log.warn({ method, address, status, reason }, "Refused a request");
      response.writeHead(status, { "content-type": "text/plain", "cache-control": "no-store" }).end(reason);
      return;
    }
    const { address, site } = admission;
    Object.assign(headers, {
      host: site.host,
      "x-forwarded-host": site.host,
      "x-forwarded-proto": site.protocol.slice(0, -1),
      "x-forwarded-for": address,
      "x-plumbline-path": url?.replace(/[?&]_rsc=[^&]*/, ""),
      "x-plumbline-pass": pass,
    });
    app(request, response);
  };
}

/** Hands on the WebSockets that are admitted. One can write as well as read, so it is judged as a POST is. */
export function socketDoor(
  reach: Reach,
  app: Server,
): (request: IncomingMessage, socket: Duplex, head: Buffer) => void {
  return (request, socket, head) => {
    socket.on("error", () => socket.destroy());
    const { url, headers } = request;
    const admission = admit(request.socket.remoteAddress ?? "", { method: "POST", url, headers }, reach);
    if ("reason" in admission) {
      const { status, reason } = admission;
      log.warn(admission, "Refused a WebSocket");
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n\r\n${reason}`);
    }
    // Next listens only once it has served a page. The browser tries again.
    else if (!app.emit("upgrade", request, socket, head)) socket.destroy();
  };
}
