import { expect, it } from "vitest";
import { steady, stepsFor } from "./support/selecting";
import { change, expectRefusal, importActions, importPrices, importRows, propose } from "./support/steps";
import { useWorkspace } from "./support/workspace";

const { launch, close, held, levelsFrom, overview, reviewed } = stepsFor("OFIN");
const LAUNCH = "2026-02-02";
const AT_LAUNCH = { ALFA: 100e6, BRAVO: 50e6, CHARLIE: 20e6 };

useWorkspace(async () => {
  const rows = [...Object.keys(AT_LAUNCH), "FRESH"].map((symbol) => `${symbol},${symbol},NASDAQ,common,30202010`);
  await importRows("symbol,name,exchange,type,icb", ...rows, "BANK,BANK,NASDAQ,common,30101010");
  const counts = Object.entries({ ...AT_LAUNCH, BANK: 10e6 });
  await importPrices(...counts.flatMap(([symbol, shares]) => steady(symbol, "2026-01-26", 50, shares)));
  await launch(LAUNCH);
});

async function expectHeld(through: string, expected: Record<string, number>): Promise<void> {
  await close(through);
  expect(await held()).toEqual(expected);
  expect(await levelsFrom(LAUNCH)).toEqual([1000]);
}

it("adds, deletes and changes shares at the next open, as the evening's list says", async () => {
  await importPrices(...steady("FRESH", "2026-02-04", 20, 5e6), ...steady("ALFA", "2026-02-04", 50, 97e6));
  await importRows("symbol,as_of,exchange", "CHARLIE,2026-02-04,NYSE");
  await expectHeld("2026-02-04", AT_LAUNCH);
  expect((await reviewed()).dailyChanges).toMatchObject([
    { symbol: "ALFA", change: "shares", before: "100000000", after: "97000000" },
    { symbol: "CHARLIE", change: "deletion", why: expect.stringContaining("NYSE") },
    { symbol: "FRESH", change: "addition", after: "5000000" },
  ]);
  await expectHeld("2026-02-05", { ALFA: 97e6, BRAVO: 50e6, FRESH: 5e6 });
  await close("2026-02-09");
  expect((await overview()).ledger).toMatchObject([
    {
      date: "2026-02-05",
      description: "Daily update: 1 addition (FRESH), 1 deletion (CHARLIE), 1 share change (ALFA)",
    },
  ]);
});

it("holds a jump until it has lasted five trading days", async () => {
  await importPrices(...steady("BRAVO", "2026-02-03", 50, 55e6));
  await expectHeld("2026-02-06", AT_LAUNCH);
  expect((await reviewed()).dailyChanges).toMatchObject([{ symbol: "BRAVO", change: "held" }]);
  await expectHeld("2026-02-09", AT_LAUNCH);
  await expectHeld("2026-02-10", { ...AT_LAUNCH, BRAVO: 55e6 });
});

it("never applies a spike", async () => {
  await importPrices(...steady("BRAVO", "2026-02-03", 50, 500e6, "2026-02-06"));
  await expectHeld("2026-02-17", AT_LAUNCH);
  expect((await overview()).ledger).toEqual([]);
});

it("does not undo a split that the feed's count is slow to follow", async () => {
  await importActions("2026-02-04,BRAVO,split,2,,");
  await importPrices(
    ...steady("BRAVO", "2026-02-04", 25, 50e6, "2026-02-17"),
    ...steady("BRAVO", "2026-02-18", 25, 100e6),
  );
  for (const day of ["2026-02-04", "2026-02-17", "2026-02-27"]) await expectHeld(day, { ...AT_LAUNCH, BRAVO: 100e6 });
  expect((await overview()).ledger).toHaveLength(1);
});

it("does not take back a merger's shares while the feed's count lags", async () => {
  await importActions("2026-02-04,CHARLIE,merger,1,,ALFA");
  await importPrices(...steady("ALFA", "2026-02-18", 50, 120e6));
  for (const day of ["2026-02-04", "2026-02-17", "2026-02-27"]) await expectHeld(day, { ALFA: 120e6, BRAVO: 50e6 });
  expect((await overview()).ledger).toHaveLength(1);
});

it("takes no proposal", async () => {
  await expectRefusal(propose(change("ALFA", null, { indexSymbol: "OFIN" })), "bad-input", /with no vote/);
});
