import { setTimeout as pause } from "node:timers/promises";
import { listed } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { isBearer, tokenActor } from "@/lib/server/accounts/tokens/token-actor";
import { outcomeOf } from "@/lib/server/platform/log";
import { streamResponse } from "@/lib/server/platform/responses/stream-response";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { STREAM_EVENTS, ValueFollower, type StreamEvent, type Subscription } from "./follow-values";

/** It divides a second, so that a poll falls just after each value is due. */
const LOOK_EVERY_MS = 200;
const QUIET_FOR_MS = 15_000;
/** A stream ends this soon after its session or token does. */
const CHECK_EVERY_MS = 2000;
/** The client connects again by itself, and loses nothing. */
const CONNECTION_LASTS_MS = 60_000;

const textOf = ({ event, data, id }: StreamEvent): string =>
  `event: ${event}\n${id ? `id: ${id}\n` : ""}data: ${JSON.stringify(data)}\n\n`;

async function subscriptionOf({ url, headers }: Request, outside: boolean): Promise<Subscription> {
  const query = new URL(url).searchParams;
  const listOf = (name: string): string[] => query.getAll(name).flatMap((text) => text.split(",").filter(Boolean));
  const symbols = listOf("index").map((symbol) => symbol.toUpperCase());
  const launched = await launchedSymbols();
  const unknown = symbols.filter((symbol) => !launched.includes(symbol));
  if (unknown.length > 0)
    throw new Refusal(
      "not-found",
      `No launched index is named ${listed(unknown, "or")}. Leave out index to have them all.`,
    );
  const allowed = outside ? STREAM_EVENTS.slice(0, 1) : STREAM_EVENTS;
  const wanted = query.has("events") ? listOf("events") : ["value"];
  const events = allowed.filter((event) => wanted.includes(event));
  if (events.length === 0 || events.length !== new Set(wanted).size)
    throw new Refusal("bad-input", `Choose events from ${listed(allowed)}.`);
  return { symbols, events, outside, resumeAfter: headers.get("last-event-id") };
}

async function* chunksOf(
  follower: ValueFollower,
  signal: AbortSignal,
  admit: () => Promise<unknown>,
): AsyncGenerator<Uint8Array> {
  yield Buffer.from("retry: 200\n\n");
  const started = performance.now();
  let [spokeAt, checkedAt] = [started, started];
  while (!signal.aborted && performance.now() - started < CONNECTION_LASTS_MS) {
    if (performance.now() - checkedAt > CHECK_EVERY_MS) {
      if (!(await outcomeOf(admit)).ok) return;
      checkedAt = performance.now();
    }
    // A busy database delays the values, and the next look finds them.
    const news = await outcomeOf(() => follower.next());
    const text = news.ok ? news.value.map(textOf).join("") : "";
    const spoken = text || (performance.now() - spokeAt > QUIET_FOR_MS ? ": waiting\n\n" : "");
    if (spoken) spokeAt = performance.now();
    // Even with nothing to say, since this is where a stream that nobody reads is stopped.
    yield Buffer.from(spoken);
    await pause(LOOK_EVERY_MS - (Date.now() % LOOK_EVERY_MS) + 1);
  }
}

/** Server-sent events, for a token or else for whoever is signed in. `signedIn` is asked again as they go. */
export async function streamValues(request: Request, signedIn: () => Promise<Actor>): Promise<Response> {
  const authorization = request.headers.get("authorization");
  const outside = isBearer(authorization);
  const admit = async (): Promise<unknown> =>
    outside ? tokenActor(authorization, "stream") : authorise(await signedIn(), "read");
  await admit();
  const chunks = chunksOf(new ValueFollower(await subscriptionOf(request, outside)), request.signal, admit);
  return streamResponse(chunks, {
    "content-type": "text/event-stream; charset=utf-8",
    // Compression, here or in a proxy, would hold events back.
    "cache-control": "private, no-store, no-transform",
    "x-accel-buffering": "no",
  });
}
