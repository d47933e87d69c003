import type { Server, ServerResponse } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { log } from "@/lib/server/platform/log";

const LOOK_EVERY_MS = 50;

const isEndless = (response: ServerResponse): boolean =>
  String(response.getHeader("content-type")).startsWith("text/event-stream");

/** Gives a function that takes no more connections, and waits for the requests under way, up to a limit. */
export function drainer(server: Server): (limitMs: number) => Promise<void> {
  const open = new Set<ServerResponse>();
  server.prependListener("request", (_request, response) => {
    if (!server.listening) response.setHeader("connection", "close");
    open.add(response);
    response.once("close", () => open.delete(response));
  });
  return async (limitMs) => {
    server.close();
    const deadline = performance.now() + limitMs;
    // A stream's client connects again by itself, and loses nothing.
    const unfinished = (): number => [...open].filter((response) => !isEndless(response)).length;
    while (unfinished() > 0 && performance.now() < deadline) await pause(LOOK_EVERY_MS);
    if (unfinished() > 0) log.warn({ requests: unfinished() }, "Cut off requests that did not finish");
    server.closeAllConnections();
  };
}
