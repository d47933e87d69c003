import { describe, expect, it } from "vitest";
import { closeWhatIsReady, setAutoClose } from "@/lib/server/calculation/closes/auto-close";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { closeAll } from "@/lib/server/calculation/closes/close-several";
import { confirmCount } from "@/lib/server/calculation/closes/confirm-count";
import { getCloseDesk } from "@/lib/server/calculation/closes/get-close-desk";
import { getCloseDay } from "@/lib/server/calculation/closes/get-close-detail";
import { holdPublication, resumePublication } from "@/lib/server/calculation/closes/hold-publication";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { getToday } from "@/lib/server/desk/today/get-today";
import { database } from "@/lib/server/platform/database/client";
import { tradingDays } from "./support/market";
import { publishedLevels } from "./support/records";
import {
  AUGUST,
  close,
  expectRefusal,
  held,
  importActions,
  importPrices,
  indexSymbol,
  launch,
  overview,
  tryClose,
} from "./support/steps";
import { people, setClock, useWorkspace } from "./support/workspace";

useWorkspace();

const [TUESDAY, WEDNESDAY] = ["2025-08-05", "2025-08-06"];
const desk = () => getCloseDesk(people.analyst, indexSymbol);
const lastEvent = async (type: string) => (await database().auditEvent.findMany({ where: { type } })).at(-1);
const halveAlfa = (through = TUESDAY) =>
  importPrices(...tradingDays(TUESDAY, through).map((date) => `${date},ALFA,25,500000,600000000`));

describe("a doubtful close", () => {
  it("waits for a person, shows on Today, and is published once accepted with a reason", async () => {
    await launch(AUGUST);
    await halveAlfa("2025-08-08");
    expect(await tryClose(WEDNESDAY)).toMatchObject({
      closedThrough: AUGUST,
      stoppedBy: expect.stringMatching(/needs sign-off. ALFA went from \$50.00 to \$25.00/),
    });
    expect((await getToday(people.analyst)).mine).toMatchObject([{ tag: "Close stopped", href: "/indices/HGX/close" }]);

    const { fingerprint } = (await desk()).stop!;
    const accept = (reason: string) =>
      closeIndex(
        people.analyst,
        { indexSymbol, through: WEDNESDAY, accept: { fingerprint: fingerprint!, reason } },
        takeByDefault,
      );
    await expectRefusal(accept(" "), "bad-input", /Say why/);
    expect(await accept("It lost a lawsuit.")).toMatchObject({ closedThrough: WEDNESDAY, stoppedBy: null });
    const { close: day } = await getCloseDay(people.auditor, indexSymbol, TUESDAY);
    expect(day).toMatchObject({
      accepted: { by: "analyst", reason: "It lost a lawsuit." },
      movers: { largest: [{ symbol: "ALFA" }] },
    });
    expect(Number(day.movers!.largest[0]!.points)).toBeCloseTo(Number(day.price) - 1000, 10);
    expect((await lastEvent("index.doubts-accepted"))!.summary).toMatch(/It lost a lawsuit. ALFA went/);
    expect((await getToday(people.analyst)).mine).toEqual([]);
  });

  it("is not covered by the acceptance of other doubts", async () => {
    await launch(AUGUST);
    await halveAlfa();
    const accept = { fingerprint: (await desk()).stop!.fingerprint!, reason: "Seen." };
    await importPrices(`${TUESDAY},ALFA,5,500000,600000000`);
    expect(await closeIndex(people.analyst, { indexSymbol, through: TUESDAY, accept }, takeByDefault)).toMatchObject({
      daysClosed: 0,
    });
  });

  it("goes through once the missing action is imported", async () => {
    await launch(AUGUST);
    await halveAlfa();
    await tryClose(TUESDAY);
    await importActions(`${TUESDAY},ALFA,split,2,,`);
    await close(TUESDAY);
    expect(await overview()).toMatchObject({ stop: null, close: { price: "1000", accepted: null } });
  });

  it("is taken by default in a rehearsal, with its carried prices flagged", async () => {
    await launch("2025-12-31");
    await importPrices("2026-01-02,ALFA,50,500000,600000000");
    await tryClose("2026-01-02", true);
    const { levels, publication } = await publishedLevels(indexSymbol);
    expect(levels.at(-1)!.carried).toHaveLength(13);
    expect(Number(publication.carriedWeight)).toBeCloseTo(0.85, 12);
    expect((await lastEvent("index.doubts-accepted"))!.summary).toMatch(/by default in a rehearsal/);
  });

  it("can be accepted for every index that it stops", async () => {
    await launch(AUGUST);
    await halveAlfa();
    expect(await closeAll(people.analyst, { through: TUESDAY }, takeByDefault)).toMatchObject({
      closed: [],
      stopped: [{ symbol: indexSymbol }],
    });
    const accept = { fingerprint: (await desk()).stop!.fingerprint!, reason: "Seen." };
    expect(await closeAll(people.analyst, { through: TUESDAY, accept }, takeByDefault)).toMatchObject({
      closed: [indexSymbol],
    });
  });
});

describe("an index that closes by itself", () => {
  const writes = async () => (await database().workspace.findFirstOrThrow()).writes;

  it("goes as far as the prices, stops at a doubt, and tries again only when something changes", async () => {
    await launch("2025-12-29");
    await closeWhatIsReady();
    expect((await overview()).index.closedThrough).toBe("2025-12-29");
    await setAutoClose(people.analyst, { symbols: [indexSymbol], on: true });
    await importPrices("2025-12-31,ALFA,25,500000,600000000");
    await closeWhatIsReady();
    expect(await overview()).toMatchObject({ index: { closedThrough: "2025-12-30" }, stop: { date: "2025-12-31" } });
    const before = await writes();
    await closeWhatIsReady();
    expect(await writes()).toBe(before);

    await importPrices("2025-12-31,ALFA,51,500000,600000000");
    await closeWhatIsReady();
    expect(await overview()).toMatchObject({ index: { closedThrough: "2025-12-31" }, stop: null });
    expect((await lastEvent("close.made"))!.actorName).toBe("Automatic close");
  });

  it("does not take a live day's prices for closes before 16:00 in New York", async () => {
    setClock("2025-08-05T19:59:00Z");
    await launch(AUGUST, false);
    await setAutoClose(people.analyst, { symbols: [indexSymbol], on: true });
    await closeWhatIsReady();
    expect((await overview()).index.closedThrough).toBe(AUGUST);
    setClock("2025-08-05T20:00:01Z");
    await closeWhatIsReady();
    expect((await overview()).index.closedThrough).toBe(TUESDAY);
  });
});

it("a held share count is applied at the next open once a person confirms it", async () => {
  await launch(AUGUST);
  await importPrices(...tradingDays(TUESDAY, "2025-12-31").map((date) => `${date},GOLF,50,500000,150000000`));
  await close(TUESDAY);
  const before = Number((await held()).GOLF);
  expect((await getToday(people.analyst)).data).toMatchObject([
    { tag: "Held", title: expect.stringContaining("GOLF") },
  ]);
  const { id: securityId, after } = (await desk()).held[0]!;
  const confirmation = { indexSymbol, securityId, after: after!, reason: "In its filing." };
  await expectRefusal(confirmCount(people.auditor, confirmation), "forbidden", /close an index/);
  await expectRefusal(confirmCount(people.analyst, { ...confirmation, after: "1" }), "conflict", /has changed/);
  await confirmCount(people.analyst, confirmation);
  await close(WEDNESDAY);
  expect(Number((await held()).GOLF) / before).toBeCloseTo(1.25, 12);
  expect(Number((await overview()).close.price)).toBe(1000);
});

describe("publication", () => {
  const hold = { indexSymbol, kind: "delayed", reason: "The closing auction failed." } as const;
  const publicDays = async () => (await publishedLevels(indexSymbol)).levels.map(({ date }) => date);

  it("keeps new levels back from a delay, through a suspension, until it is resumed", async () => {
    await launch(AUGUST);
    await expectRefusal(holdPublication(people.analyst, hold), "forbidden", /Only a publisher/);
    await holdPublication(people.publisher, hold);
    await close(TUESDAY);
    await holdPublication(people.publisher, { ...hold, kind: "suspended" });
    await close(WEDNESDAY);
    expect(await publicDays()).toEqual([AUGUST]);
    expect((await overview()).publication).toMatchObject({
      through: AUGUST,
      hold: { kind: "suspended", from: TUESDAY },
    });
    expect((await getToday(people.publisher)).mine).toMatchObject([{ tag: "Suspended" }]);

    await resumePublication(people.publisher, indexSymbol);
    expect(await publicDays()).toEqual([AUGUST, TUESDAY, WEDNESDAY]);
    await expectRefusal(resumePublication(people.publisher, indexSymbol), "conflict", /not on hold/);
  });

  it("says how far a live index is behind", async () => {
    setClock("2025-08-07T15:00:00Z");
    await launch(AUGUST, false);
    expect((await publishedLevels(indexSymbol)).publication.daysBehind).toBe(2);
  });
});
