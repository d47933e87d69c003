import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { sha256 } from "@/lib/core/hash";
import { perProcess } from "@/lib/core/per-process";
import { listFeedTokens } from "@/lib/server/accounts/tokens/list-tokens";
import { createToken, revokeToken } from "@/lib/server/accounts/tokens/manage-tokens";
import { holdPublication, resumePublication } from "@/lib/server/calculation/closes/hold-publication";
import { discardDay, startReplay, stopReplay } from "@/lib/server/calculation/intraday/control-replay";
import { keepFeedDays } from "@/lib/server/calculation/intraday/feed-days";
import { ValueFollower, type Subscription } from "@/lib/server/calculation/intraday/follow-values";
import { getIntraday, listLiveValues } from "@/lib/server/calculation/intraday/get-intraday";
import { replayDay } from "@/lib/server/calculation/intraday/replay-day";
import { streamValues } from "@/lib/server/calculation/intraday/stream-values";
import { takeTicks } from "@/lib/server/calculation/intraday/take-ticks";
import { database } from "@/lib/server/platform/database/client";
import { workspaceLocation } from "@/lib/server/platform/settings";
import type { StreamedValue } from "@/lib/views/calculation/intraday";
import { runNextJob } from "./support/jobs";
import { plumbline } from "./support/processes";
import {
  announce,
  AUGUST,
  change,
  close,
  expectRefusal,
  importActions,
  importPrices,
  indexSymbol,
  launch,
  overview,
} from "./support/steps";
import { newFolder, people, useWorkspace } from "./support/workspace";

useWorkspace();

/** The day after the launch. ALFA weighs 15%, and stands at $50. */
const DAY = "2025-08-05";

const at = (time: string, day = DAY) => vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${day}T${time}-04:00`) });
const trade = (time: string, symbol: string, price: number, day = DAY) => ({ time: `${day}T${time}`, symbol, price });
const makeToken = (owner = people.administrator) =>
  createToken(owner, { name: "Vendor", scopes: ["ticks", "stream"], days: 365 });
const post = (token: string, body: unknown) => takeTicks(`Bearer ${token}`, new Response(JSON.stringify(body)).body);
const today = async () => (await getIntraday(people.auditor)).days[0]!;
const recorded = async () =>
  (await listLiveValues(people.auditor, (await today()).id)).map(
    ({ time, level }) => `${time} ${Number(Number(level).toFixed(9))}`,
  );
const file = (...lines: string[]) => ({
  name: "trades.csv",
  bytes: Buffer.from(`time,symbol,price\n${lines.join("\n")}\n`),
});
const replay = (...lines: string[]) => replayDay(people.analyst, { file: file(...lines), date: null, speed: 0 });

/** Without these, this process is as one that has just started. */
const keptSessions = () => perProcess("intraday", () => ({ sessions: new Map<string, unknown>() })).sessions;

function follower(more: Partial<Subscription> = {}) {
  const following = new ValueFollower({ symbols: [], events: ["value"], outside: false, resumeAfter: null, ...more });
  return async () => (await following.next()).map(({ data, id }) => ({ ...(data as StreamedValue), id }));
}

async function goLive() {
  at("09:00:00");
  await launch(AUGUST, false);
  const token = await makeToken();
  await keepFeedDays();
  return token;
}

describe("a feed token", () => {
  it("is made and revoked by an administrator alone, and stored only as a hash", async () => {
    await launch(AUGUST);
    await expectRefusal(makeToken(people.analyst), "forbidden", /administrator/);
    const token = await makeToken();
    const stored = JSON.stringify([await database().apiToken.findMany(), await database().auditEvent.findMany()]);
    expect([stored.includes(token), stored.includes(sha256(token))]).toEqual([false, true]);

    const ticks = [trade("09:30:00", "ALFA", 55)];
    expect((await post(token, { ticks })).counts.accepted).toBe(1);
    await expectRefusal(takeTicks(null, null), "signed-out", /Bearer/);
    await expectRefusal(post(`${token}x`, ticks), "signed-out", /unknown, expired or revoked/);
    const [{ id }] = (await listFeedTokens(people.administrator)) as [Awaited<ReturnType<typeof listFeedTokens>>[0]];
    await expectRefusal(revokeToken(people.publisher, id), "forbidden", /administrator/);
    await revokeToken(people.administrator, id);
    await expectRefusal(post(token, ticks), "signed-out", /unknown, expired or revoked/);
  });
});

describe("a live day", () => {
  it("opens by itself, and publishes each second from what has arrived", async () => {
    const token = await goLive();
    const next = follower();
    expect(await next()).toEqual([]);
    at("09:30:01.200");
    const ticks = [
      trade("09:30:01", "ALFA", 55),
      trade("09:30:00", "ALFA", 1),
      trade("09:30:01", "ALFA", 55),
      trade("09:30:01", "NOSUCH", 1),
      { symbol: "ALFA" },
    ];
    expect(await post(token, ticks)).toMatchObject({
      counts: { accepted: 1, late: 1, repeated: 1, unknown: 1, unreadable: 1 },
      ignored: [
        { position: 1, fate: "late" },
        { fate: "repeated" },
        { fate: "unknown" },
        { position: 4, fate: "unreadable" },
      ],
    });
    at("09:30:03");
    const values = await next();
    expect(values.map(({ time }) => time)).toEqual(["09:30:01", "09:30:02", "09:30:03"]);
    expect(await recorded()).toEqual(["09:30:01 1000", "09:30:02 1015", "09:30:03 1015"]);
    expect(await next()).toEqual([]);
    expect((await follower({ resumeAfter: values[0]!.id })()).map(({ time }) => time)).toEqual([
      "09:30:02",
      "09:30:03",
    ]);
    await expectRefusal(discardDay(people.analyst, (await today()).id), "conflict", /stay on record/);
  });

  it("carries on after a restart, from its checkpoint and its log", async () => {
    const token = await goLive();
    at("10:00:00");
    await post(token, [trade("10:00:00", "BRAVO", 60)]);
    for (let step = 1; step <= 102; step += 1)
      await post(token, [{ ...trade("10:00:00", "ALFA", 50 + step / 10), id: step }]);
    expect(await database().liveEntry.count({ where: { step: { not: null } } })).toBe(3);
    keptSessions().clear();
    at("10:00:01");
    expect((await post(token, [{ ...trade("10:00:00", "ALFA", 1), id: 102 }])).counts.repeated).toBe(1);
    // Each weighs 15%: ALFA is up 20.4% and BRAVO 20%.
    expect((await recorded()).at(-1)).toBe("10:00:01 1060.6");
  });

  it("follows a split that is imported during the day, and says when the feed has gone silent", async () => {
    const token = await goLive();
    at("09:30:00");
    await post(token, [trade("09:30:00", "ALFA", 25)]);
    at("09:30:01");
    await importActions(`${DAY},ALFA,split,2,,`);
    await keepFeedDays();
    at("09:32:01");
    await keepFeedDays();
    expect((await recorded()).slice(0, 2)).toEqual(["09:30:01 925", "09:30:02 1000"]);
    expect((await today()).indices[0]!.latest).toMatchObject({ time: "09:32:01", lastTrade: "09:30:00", stale: true });
  });

  it("marks a value whose publication is held, and gives a feed token no level", async () => {
    const token = await goLive();
    const [inside, outside] = [follower(), follower({ outside: true })];
    await Promise.all([inside(), outside()]);
    await holdPublication(people.publisher, { indexSymbol, kind: "suspended", reason: "Prices are in doubt." });
    at("09:30:01");
    await post(token, [trade("09:30:01", "ALFA", 55)]);
    expect(await inside()).toMatchObject([{ publication: "suspended", level: expect.stringMatching(/^1000/) }]);
    expect(await outside()).toMatchObject([{ publication: "suspended", level: null }]);
    expect((await today()).indices[0]!.publication).toEqual({ state: "suspended", reason: "Prices are in doubt." });
    await resumePublication(people.publisher, indexSymbol);
    at("09:30:02");
    expect(await outside()).toMatchObject([{ publication: "normal", level: expect.stringMatching(/^101/) }]);
  });

  it("is sent as server-sent events, with no replay among them", async () => {
    const token = await goLive();
    await replay("12:00:00,ALFA,99");
    at("09:30:01");
    const gone = new AbortController();
    const request = (query: string) =>
      new Request(`http://localhost/api/intraday/stream${query}`, {
        headers: { authorization: `Bearer ${token}` },
        signal: gone.signal,
      });
    const nobody = () => Promise.reject(new Error("A token needs no session."));
    await expectRefusal(streamValues(request("?index=NONE"), nobody), "not-found", /No launched index is named NONE/);
    await expectRefusal(streamValues(request("?events=days"), nobody), "bad-input", /Choose events from value/);
    const response = await streamValues(request("?index=hgx"), nobody);
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    const chunks = [(await reader.read()).value, (await reader.read()).value];
    await reader.cancel();
    gone.abort();
    expect(response.headers.get("content-type")).toMatch(/^text\/event-stream/);
    expect(chunks[1]).toMatch(/^event: value\ndata: \{.*"source":"feed","index":"HGX".*"time":"09:30:01".*\}\n\n$/);
  });

  it("refuses a batch for a day on which no index opens, or one that is not ticks", async () => {
    const token = await goLive();
    await expectRefusal(
      post(token, [trade("10:00:00", "ALFA", 5, "2025-08-07")]),
      "conflict",
      /No index opens on Thu 7 Aug 2025.*Tue 5 Aug 2025 for HGX/,
    );
    await expectRefusal(post(token, { trades: [] }), "bad-input", /no ticks/);
    await expectRefusal(post(token, [{ time: "soon" }]), "bad-input", /No tick can be read.*"soon"/);
    await expectRefusal(takeTicks(`Bearer ${token}`, new Response("{").body), "bad-input", /not JSON/);
  });
});

describe("a replay", () => {
  it("opens with the day's change of members, and ends at the level of that day's close", async () => {
    await launch(AUGUST);
    await announce(change("OSCAR", "NEXT"));
    await close("2025-08-11");
    await importPrices("2025-08-12,NEXT,83.37,500000,100000000", "2025-08-12,ALFA,48.11,500000,600000000");
    await replay("10:00:00,OSCAR,10", "15:59:59,NEXT,83.37", "16:00:00,ALFA,48.11");
    const { running, indices, counts } = await today();
    expect([running, counts.accepted]).toEqual([false, 3]);
    await close("2025-08-12");
    const closed = (await overview()).levels.at(-1)!.price;
    expect(closed).not.toMatch(/^1000(\.|$)/);
    expect(indices[0]!.latest).toMatchObject({
      time: "16:00:00",
      level: expect.stringMatching(`^${closed.slice(0, 26)}`),
    });
  });

  it("ends at 13:00 on the day after Thanksgiving, and ignores trades after that", async () => {
    await launch("2025-11-26");
    await replay("12:59:30,ALFA,55", "14:00:00,ALFA,99");
    expect(await today()).toMatchObject({
      earlyClose: "the day after Thanksgiving",
      counts: { accepted: 1, outsideHours: 1 },
    });
    expect((await recorded()).at(-1)).toBe("13:00:00 1015");
  });

  it("names the problems of a file and the wrong day, and replays nothing", async () => {
    await launch(AUGUST);
    await expectRefusal(replay("09:30,ALFA,55"), "bad-file", /Nothing was replayed/);
    await expectRefusal(replay("2025-08-06T09:30:00,ALFA,55"), "conflict", /No index opens on Wed 6 Aug 2025/);
    await expectRefusal(replayDay(people.auditor, { file: null, date: null, speed: 0 }), "forbidden", /analyst/);
    expect((await getIntraday(people.auditor)).days).toEqual([]);
  });

  it("of an invented day runs as a job, and can be stopped and discarded", async () => {
    await launch(AUGUST);
    await startReplay(people.analyst, { speed: 1 });
    const job = runNextJob();
    await vi.waitUntil(async () => (await getIntraday(people.auditor)).days[0]?.indices[0]?.latest, {
      timeout: 60_000,
    });
    await stopReplay(people.administrator);
    await job;
    expect(await today()).toMatchObject({
      source: "invented",
      running: false,
      indices: [{ latest: { time: expect.stringMatching(/^09:3/) } }],
    });
    await discardDay(people.analyst, (await today()).id);
    expect(await database().liveEntry.count()).toBe(0);
  });

  it("is never invented for a live index", async () => {
    await goLive();
    await expectRefusal(
      replayDay(people.analyst, { file: null, date: null, speed: 0 }),
      "bad-input",
      /Only a rehearsal/,
    );
  });

  it("runs from the command line", async () => {
    await launch(AUGUST);
    const trades = path.join(newFolder(), "trades.csv");
    writeFileSync(trades, file("09:30:01.5,ALFA,55", "09:30:01.5,ALFA,55").bytes);
    const { status, stdout } = await plumbline(
      "replay",
      trades,
      "--index",
      "hgx",
      "--json",
      "--workspace",
      workspaceLocation(),
    );
    const { counts, values } = JSON.parse(stdout);
    expect([status, counts.repeated, values.map(({ level }: StreamedValue) => Math.round(Number(level)))]).toEqual([
      0,
      1,
      [1000, 1015],
    ]);
    expect((await plumbline("replay", "--workspace", workspaceLocation())).status).toBe(2);
  });
});
