import { createServer, IncomingMessage, type IncomingHttpHeaders } from "node:http";
import { Socket } from "node:net";
import { PassThrough } from "node:stream";
import { afterEach, expect, it, vi } from "vitest";
import { contentPolicy } from "./browser-rules";
import { socketDoor } from "./front-door";
import { reachOf } from "./reach";

afterEach(() => vi.unstubAllEnvs());

it.each<[IncomingHttpHeaders, string]>([
  [{ origin: "http://localhost:3000" }, "101"],
  [{ origin: "http://localhost:3001" }, "403"],
  [{ origin: "https://example.net" }, "403"],
  [{ host: "example.net", origin: "http://example.net" }, "403"],
  [{ "x-forwarded-for": "192.0.2.1" }, "403"],
])("answers a WebSocket with %j by %s", (sent, status) => {
  const app = createServer().on("upgrade", (_request, socket) => socket.end("HTTP/1.1 101 Switching Protocols"));
  const headers = { host: "localhost:3000", ...sent };
  const request = Object.assign(new IncomingMessage(new Socket()), { method: "GET", url: "/_next/hmr", headers });
  const socket = new PassThrough();
  socketDoor(reachOf("localhost", true, {}), app)(request, socket, Buffer.alloc(0));
  expect(String(socket.read()).split(" ")[1]).toBe(status);
});

it("allows eval and inline styles in development only", () => {
  vi.stubEnv("NODE_ENV", "development");
  expect(contentPolicy()).not.toMatch(/unsafe-eval|style-src 'self' 'unsafe-inline'/);
  vi.stubEnv("PLUMBLINE_DEVELOPMENT", "1");
  expect(contentPolicy()).toMatch(/unsafe-eval.*style-src 'self' 'unsafe-inline'/);
});
