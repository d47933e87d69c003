import { beforeEach, expect, it } from "vitest";
import { getCloseDay } from "@/lib/server/calculation/closes/get-close-detail";
import { holdPublication } from "@/lib/server/calculation/closes/hold-publication";
import { getCorrection, letLevelsStand } from "@/lib/server/calculation/corrections/get-correction";
import { watchCorrections } from "@/lib/server/calculation/corrections/watch-corrections";
import { recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { countForMenu } from "@/lib/server/desk/today/menu-counts";
import { showing } from "@/lib/server/market/versions/shown-version";
import { database } from "@/lib/server/platform/database/client";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { tradingDays } from "./support/market";
import { carry, move } from "./support/motions";
import { publishedLevels } from "./support/records";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  held,
  importActions,
  importPrices,
  indexSymbol,
  launch,
  overview,
  publish,
  reread,
  stateOf,
  tryClose,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();
beforeEach(() => launch(AUGUST));

const [TUESDAY, WEDNESDAY, FRIDAY] = ["2025-08-05", "2025-08-06", "2025-08-08"];
const RESTATEMENT = { kind: "restatement", indexSymbol, terms: {} } as const;
const correction = () => getCorrection(people.analyst, indexSymbol);
const changes = async () => (await correction()).levels.map(({ date, now }) => [date, +Number(now.price).toFixed(6)]);
const prices = async () => (await publishedLevels(indexSymbol)).levels.map(({ price }) => +Number(price).toFixed(6));
/** ALFA weighs 15%. */
const correctAlfa = (date: string, close: number) => importPrices(`${date},ALFA,${close},500000,600000000`);

async function raised() {
  await watchCorrections();
  return (await getToday(people.analyst)).mine.filter(({ tag }) => tag === "Correction").map(({ detail }) => detail);
}

const menu = () => showing((version) => countForMenu(people.analyst, version));

it("the menu's count is unsettled from an import until the worker has looked for corrections", async () => {
  await close(FRIDAY);
  await watchCorrections();
  const { today, settled } = await menu();
  expect(settled).toBe(true);
  await correctAlfa(WEDNESDAY, 110);
  expect(await menu()).toMatchObject({ today, settled: false });
  await watchCorrections();
  expect(await menu()).toMatchObject({ today: today + 1, settled: true });
});

it("new days' prices start no replay, and hide no correction that comes between them", async () => {
  await close(FRIDAY);
  expect(await raised()).toEqual([]);
  // Only a replay would meet this.
  const where = { indexSymbol, date: TUESDAY };
  const { record } = await database().dailyClose.findFirstOrThrow({ where });
  await database().dailyClose.updateMany({ where, data: { record: null } });
  await correctAlfa("2025-08-11", 51);
  expect(await raised()).toEqual([]);

  await database().dailyClose.updateMany({ where, data: { record } });
  await correctAlfa(FRIDAY, 51);
  await correctAlfa("2025-08-12", 51);
  const found = ["The close of 8 Aug 2025 would change, by +0.3000%."];
  expect(await raised()).toEqual(found);
  await correctAlfa("2025-08-13", 51);
  expect(await raised()).toEqual(found);
});

it("a corrected price shows the level that it changes, which stays until the restatement is announced", async () => {
  await close(FRIDAY);
  expect(await raised()).toEqual([]);
  await expectRefusal(move(RESTATEMENT), "conflict", /nothing to restate/);
  await correctAlfa(WEDNESDAY, 51);
  expect(await raised()).toEqual(["The close of 6 Aug 2025 would change, by +0.3000%."]);
  expect((await correction()).causes).toEqual(["6 Aug 2025: The close of ALFA is $51.00, where the index had $50.00."]);

  const read = await approve(await move(RESTATEMENT));
  await close("2025-08-11");
  expect(await prices()).toEqual([1000, 1000, 1000, 1000, 1000, 1000]);
  const reference = await publish(read);
  expect([await prices(), await stateOf(read), await raised()]).toEqual([
    [1000, 1000, 1003, 1000, 1000, 1000],
    "effective",
    [],
  ]);
  expect((await findAnnouncement(reference))!.notice.tables![0]!.rows).toEqual([
    ["Wed 6 Aug 2025", ...Array(3).fill(["1,000.0000", "1,003.0000"]).flat()],
  ]);

  await correctAlfa(WEDNESDAY, 52);
  const second = await carry(RESTATEMENT);
  expect(await getCloseDay(people.auditor, indexSymbol, WEDNESDAY)).toMatchObject({
    close: { price: expect.stringMatching(/^100(6|5.9999)/) },
    restatedFrom: [
      { reference, price: "1000" },
      { reference: second, price: expect.stringMatching(/^100(3|2.9999)/) },
    ],
  });
});

it("a missed split changes every later level, and its restatement mends the index shares too", async () => {
  await importPrices(...tradingDays(WEDNESDAY, "2025-08-15").map((date) => `${date},ALFA,25,500000,600000000`));
  await tryClose("2025-08-07", true);
  const before = Number((await held()).ALFA);
  await importActions(`${WEDNESDAY},ALFA,split,2,,`);
  expect((await correction()).causes).toEqual(["6 Aug 2025: ALFA splits 2 for 1, which the close left out."]);

  const read = await approve(await move(RESTATEMENT));
  await close(FRIDAY);
  await expectRefusal(publish(read), "out-of-date", /Closes that change: was 2.*now 3/);
  await recalculateProposal(people.analyst, read);
  await publish(await approve(await reread(read)));
  await close("2025-08-11");
  expect([await prices(), Number((await held()).ALFA)]).toEqual([Array(6).fill(1000), 2 * before]);
  expect((await overview()).ledger).toMatchObject([{ date: WEDNESDAY, description: "ALFA splits 2 for 1" }]);
});

it("a wrong close on the eve of a change alters the divisor, and the first ledger line is kept", async () => {
  await announce(change("OSCAR", "NEXT", { effective: FRIDAY }));
  await close("2025-08-11");
  const [shares, { ledger }] = [await held(), await overview()];
  await importPrices("2025-08-07,NEXT,88,500000,100000000");
  expect((await changes()).map(([date]) => date)).toEqual([FRIDAY, "2025-08-11"]);
  expect((await correction()).causes).toEqual(["7 Aug 2025: The close of NEXT is $88.00, where the index had $80.00."]);
  const reference = await carry(RESTATEMENT);
  expect(await held()).toEqual(shares);
  expect((await overview()).ledger[0]!.divisorAfter).not.toBe(ledger[0]!.divisorAfter);
  const kept = await database().restatement.findUniqueOrThrow({ where: { reference } });
  expect(JSON.parse(kept.ledger)).toMatchObject([{ divisorAfter: ledger[0]!.divisorAfter }]);
});

it("a corrected dividend changes the total return alone, and a corrected launch day all that follows", async () => {
  await close(WEDNESDAY);
  await importActions(`${WEDNESDAY},ALFA,dividend,,1,`);
  expect((await correction()).levels).toMatchObject([
    { now: { price: "1000", total: expect.stringMatching(/^100(3|2.9999)/) } },
  ]);
  await correctAlfa(AUGUST, 55);
  expect(await changes()).toEqual([TUESDAY, WEDNESDAY].map((date) => [date, +(1000 / 1.015).toFixed(6)]));
  await carry(RESTATEMENT);
  expect([(await prices())[0], await changes()]).toEqual([1000, []]);
});

it("an exit price that came after the close before its ex-date is no correction", async () => {
  await close(TUESDAY);
  await importActions(`${WEDNESDAY},ALFA,bankruptcy,,0,`);
  await close(FRIDAY);
  await importPrices(`${TUESDAY},BIG,91,500000,300000000`);
  expect([await prices(), await raised()]).toEqual([[1000, 1000, 850, 850, 850], []]);
});

it("levels that are let stand are raised again only by a further correction", async () => {
  await close(WEDNESDAY);
  await importActions(`${TUESDAY},ALFA,dividend,,0.01,`);
  const decision = { indexSymbol, fingerprint: (await correction()).fingerprint, reason: "Too small to matter." };
  await expectRefusal(letLevelsStand(people.analyst, decision), "forbidden", /committee member or publisher/);
  await expectRefusal(letLevelsStand(people.chair, { ...decision, fingerprint: "other" }), "conflict", /have changed/);
  await letLevelsStand(people.chair, decision);
  await close(FRIDAY);
  await importPrices(`${TUESDAY},BIG,91,500000,300000000`);
  expect([await raised(), (await correction()).letStand]).toEqual([[], { by: "chair", reason: decision.reason }]);
  await correctAlfa(FRIDAY, 51);
  expect(await raised()).toHaveLength(1);
});

it("a correction that cannot be applied is named", async () => {
  await close(WEDNESDAY);
  await importActions(`${TUESDAY},ALFA,special_dividend,,60,`);
  expect(await raised()).toEqual([expect.stringMatching(/cannot be recalculated.*leaves nothing of its price/)]);
});

it("a restatement does not give away levels that are kept back", async () => {
  await holdPublication(people.publisher, { indexSymbol, kind: "suspended", reason: "A fault." });
  await close(WEDNESDAY);
  await correctAlfa(TUESDAY, 51);
  await expectRefusal(carry(RESTATEMENT), "conflict", /Resume publication first/);
});
