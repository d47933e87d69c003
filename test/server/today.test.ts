import { expect, it } from "vitest";
import { formatPercent } from "@/lib/core/format";
import { getCheck } from "@/lib/server/calculation/indices/get-check";
import { getToday } from "@/lib/server/desk/today/get-today";
import type { Actor } from "@/lib/workflow/roles";
import {
  announce,
  AUGUST,
  change,
  close,
  importActions,
  importPrices,
  importRows,
  indexSymbol,
  launch,
  propose,
  publish,
  rebalance,
  SEPTEMBER,
  tryClose,
  vote,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const mine = async (actor: Actor) => (await getToday(actor)).mine.map(({ tag }) => tag);
const today = () => getToday(people.analyst);

it("guides the set-up until an index is launched", async () => {
  expect((await today()).setup).toMatchObject({
    committee: { members: 3, ready: true },
    hasData: true,
    hasIndex: false,
  });
  await launch(AUGUST);
  expect(await today()).toMatchObject({
    setup: null,
    mine: [],
    others: [],
    tests: [],
    data: [],
    indices: [{ symbol: "HGX" }],
  });
});

it("hands a takeover from the analyst to the members to the publisher", async () => {
  await launch(AUGUST);
  const desks = () => Promise.all([people.analyst, people.chair, people.member3, people.publisher].map(mine));
  await importRows("symbol,as_of,flags", "OSCAR,2025-08-01,pending-deal");
  expect(await desks()).toEqual([["Alert"], [], [], []]);
  await importActions("2025-08-13,OSCAR,merger,,52,");
  expect(await desks()).toEqual([["Must leave"], [], [], []]);
  const read = await propose(change("OSCAR", "NEXT"));
  await vote(people.chair, read);
  expect(await desks()).toEqual([[], [], ["Your vote"], []]);
  await vote(people.member2, read);
  expect(await desks()).toEqual([[], [], [], ["To publish"]]);
  expect(await getToday(people.auditor)).toMatchObject({ mine: [], others: [{ tag: "To publish" }] });
  await publish(read);
  expect(await desks()).toEqual([[], [], [], []]);
  expect((await today()).dates.map(({ date }) => date.slice(5))).toEqual(["08-12", "08-13", "08-29", "09-15", "09-22"]);
});

it("shows a vacancy until it is filled", async () => {
  await launch(AUGUST);
  await importActions("2025-08-05,OSCAR,delisting,,,");
  await close("2025-08-05");
  expect((await today()).mine).toMatchObject([{ tag: "Vacancy", href: "/indices/HGX/candidates?remove=OSCAR" }]);
  await announce(change("OSCAR", "NEXT"));
  await close("2025-08-13");
  expect(await mine(people.analyst)).toEqual([]);
});

it("asks for a review, marks it overdue, and gives an outdated one back to the analyst", async () => {
  await launch(SEPTEMBER);
  expect(await mine(people.analyst)).toEqual(["To prepare"]);
  await close("2025-09-16");
  expect(await today()).toMatchObject({ mine: [{ tag: "Overdue" }], dates: [{ overdue: true }, { overdue: false }] });
  await propose(rebalance());
  await importPrices("2025-08-29,GOLF,51,500000,120000000");
  expect([await mine(people.analyst), await mine(people.chair)]).toEqual([["Out of date"], []]);
});

it("tells a binding breach from an early warning, and the check offers cures", async () => {
  await launch(AUGUST);
  await importRows("symbol,as_of,options", "CHARLIE,2025-08-06,no", "OSCAR,2025-08-06,no");
  await importPrices("2025-08-07,ALFA,100,500000,600000000");
  await tryClose("2025-08-07", true);
  const { tests, indices } = await today();
  expect(tests.map(({ key, tag }) => `${key} ${tag}`)).toEqual([
    "HGX options-weight Breach",
    "HGX single-weight Early warning",
    "HGX top-five-weight Near its limit",
  ]);
  expect(indices[0]!.launched).toMatchObject({ breaches: 1 });
  expect(formatPercent(indices[0]!.launched!.dayChange!)).toBe("15.00%");
  const options = await getCheck(people.analyst, indexSymbol, "options-weight");
  expect(options).toMatchObject({ breachedSince: "2025-08-06", history: { length: 4 }, rebalanceCure: null });
  expect(options.cures).toContainEqual(
    expect.objectContaining({ removed: expect.objectContaining({ symbol: "OSCAR" }) }),
  );
  expect((await getCheck(people.analyst, indexSymbol, "single-weight")).breachedSince).toBe("2025-08-07");
});

it("reports carried prices and blanks", async () => {
  await launch("2025-12-30");
  await importPrices("2026-01-02,ALFA,50,500000,600000000");
  await importRows("symbol,exchange", "MIKE,");
  await tryClose("2026-01-02", true);
  expect((await today()).data).toMatchObject([
    { tag: "Prices", detail: expect.stringMatching(/BRAVO.*carried/) },
    { tag: "Blanks", detail: "They are unknown for MIKE." },
  ]);
});
