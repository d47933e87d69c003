import { describe, expect, it } from "vitest";
import { getCoverage } from "@/lib/server/calculation/data-checks/get-coverage";
import { listFindings } from "@/lib/server/calculation/data-checks/list-findings";
import { enterAction, strikeAction } from "@/lib/server/calculation/securities/correct-action";
import { correctCount, correctPrices } from "@/lib/server/calculation/securities/correct-prices";
import { editAttributes } from "@/lib/server/calculation/securities/edit-attributes";
import { getFix } from "@/lib/server/calculation/securities/get-fix";
import { listSecurities } from "@/lib/server/calculation/securities/list-securities";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import type { AttributeEdit } from "@/lib/views/calculation/security-list";
import { tradingDays } from "./support/market";
import {
  AUGUST,
  close,
  expectLevelUnmoved,
  expectRefusal,
  importActions,
  importPrices,
  importRows,
  launch,
  overview,
  tryClose,
} from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const reason = "The exchange says so.";
const idOf = (symbol: string): string => `${symbol}@2025-01-02`;
const openKeys = async (filter = {}) => (await listFindings(people.auditor, filter)).rows.map(({ key }) => key);
const security = async (symbol: string, date = AUGUST) => (await loadMarket()).market.require(symbol, date);

describe("correcting figures", () => {
  const DAY = "2025-08-05";
  const correct = (figures: object, date = DAY, actor = people.analyst) =>
    correctPrices(actor, { securityId: idOf("ALFA"), days: [{ date, ...figures }], reason });

  it("a wrong close stops the daily close, and the right one lets it through", async () => {
    await importPrices(`${DAY},ALFA,500,500000,600000000`);
    expect((await tryClose(DAY)).stoppedBy).not.toBeNull();
    expect((await getFix(people.analyst, "ALFA", { date: DAY })).focus).toMatchObject({ remedy: { enter: "closes" } });
    await correct({ close: "$50.00" });
    await close(DAY);
    await expectLevelUnmoved();
    expect(await openKeys()).toEqual([]);
    const { corrections, days } = await getFix(people.auditor, "ALFA", { date: DAY });
    expect(corrections).toMatchObject([
      { summary: "The close of 5 Aug 2025 is $50.00, not $500.00.", reason, correctedBy: "analyst" },
    ]);
    expect(days.find(({ date }) => date === DAY)).toMatchObject({ close: "50", volume: "500000", shares: "600000000" });
    expect((await listEvents(people.auditor, { search: reason }))[0]!.summary).toMatch(
      /^Corrected ALFA in data version \d/,
    );
  });

  it("a later file that undoes a correction is found", async () => {
    await correct({ close: "51" });
    expect(await openKeys()).toEqual([]);
    await importPrices(`${DAY},ALFA,50,500000,600000000`, `${DAY},BRAVO,50,500001,500000000`);
    expect((await listFindings(people.auditor)).rows).toMatchObject([
      { description: expect.stringMatching(/Typed correction of ALFA gives a close of \$51/) },
    ]);
  });

  it("refuses what is no figure, no change or no day of the security's, and saves nothing", async () => {
    await importActions("2025-10-01,ALFA,delisting,,,");
    const { dataVersion } = await loadMarket();
    for (const text of ["12,5", "-3", "0", "", "1e3", "=1+1", "1234567890.1234567"])
      await expectRefusal(correct({ close: text }), "bad-input", /^The close of 5 Aug 2025 /, `close-${DAY}`);
    await expectRefusal(correct({ close: "50.0" }), "bad-input", /No figure has changed/);
    await expectRefusal(correct({ close: "51" }, "2025-08-09"), "closed-day", /./);
    await expectRefusal(correct({ close: "51" }, "2026-01-02"), "missing-data", /The prices run/);
    await expectRefusal(correct({ close: "51" }, "2025-10-01"), "bad-input", /left the market/);
    await expectRefusal(correct({ close: "51" }, DAY, people.auditor), "forbidden", /analyst/);
    expect((await loadMarket()).dataVersion).toBe(dataVersion);
  });

  it("the suggested split, and then the suggested count, leave nothing to find", async () => {
    await importPrices(
      ...tradingDays(DAY, "2025-12-31").map((date) => `${date},ALFA,25,500000,${date < "2025-08-07" ? 6e8 : 12e8}`),
    );
    const { focus } = await getFix(people.analyst, "ALFA", { date: DAY, finding: `jump ALFA ${DAY}` });
    expect(focus!.remedy).toMatchObject({
      action: { action: "split", exDate: DAY, ratio: { newShares: "2", oldShares: "1" } },
    });
    await enterAction(people.analyst, {
      securityId: idOf("ALFA"),
      action: "split",
      exDate: DAY,
      newShares: "2",
      oldShares: "1",
      reason,
    });
    const [lag] = (await listFindings(people.auditor, { kind: "count-lag" })).rows;
    expect(lag).toMatchObject({ from: DAY, through: "2025-08-06", remedy: { shares: "1200000000" } });
    await correctCount(people.analyst, {
      securityId: idOf("ALFA"),
      from: "2025-08-04",
      through: lag!.through,
      shares: "600,000,000",
      reason,
    });
    expect((await openKeys()).filter((key) => !key.startsWith("duplicate"))).toEqual([]);
    await close("2025-08-08");
    await expectLevelUnmoved();
  });
});

describe("correcting actions", () => {
  const enter = (symbol: string, terms: object) =>
    enterAction(people.analyst, {
      securityId: idOf(symbol),
      action: "dividend",
      exDate: "2025-09-02",
      reason,
      ...terms,
    });
  const actionsOf = async (symbol: string) => (await getFix(people.auditor, symbol)).actions;

  it("moves one to another date, and strikes one out", async () => {
    await enter("ALFA", { action: "stock_dividend", newShares: "0.05", oldShares: "1" });
    await enter("ALFA", { exDate: "2025-09-03", amount: "1.250", replaces: (await actionsOf("ALFA"))[0]!.key });
    const actions = await actionsOf("ALFA");
    expect(actions).toMatchObject([{ action: "dividend", exDate: "2025-09-03", amount: "1.25", ratio: null }]);
    await strikeAction(people.analyst, { securityId: idOf("ALFA"), key: actions[0]!.key, reason });
    expect([await actionsOf("ALFA"), await openKeys()]).toEqual([[], []]);
  });

  it("turns a delisting into a change of symbol, which keeps the member", async () => {
    await importActions("2025-08-06,OSCAR,delisting,,,");
    await importPrices(...tradingDays("2025-08-06", "2025-12-31").map((date) => `${date},PAPA,50,500000,100000000`));
    const { focus } = await getFix(people.analyst, "OSCAR", { date: AUGUST, finding: "renamed OSCAR 2025-08-06" });
    expect(focus!.remedy).toMatchObject({ action: { action: "symbol_change" } });
    await enter("OSCAR", {
      action: "symbol_change",
      exDate: "2025-08-06",
      other: "papa",
      replaces: (await actionsOf("OSCAR"))[0]!.key,
    });
    await close("2025-08-07");
    expect((await overview()).members.map(({ symbol }) => symbol)).toContain("PAPA");
    expect((await getFix(people.auditor, "PAPA", { date: "2025-08-07" })).corrections).toHaveLength(1);
  });

  it("refuses one that lacks a term, repeats another or cannot be", async () => {
    await importActions("2025-09-02,ALFA,dividend,,1,", "2025-10-01,ALFA,delisting,,,");
    await expectRefusal(enter("ALFA", { action: "split" }), "bad-input", /no ratio/, "newShares");
    await expectRefusal(enter("ALFA", { amount: "2" }), "conflict", /already says/);
    await expectRefusal(enter("ALFA", { action: "merger" }), "conflict", /delisted/);
    await expectRefusal(
      enter("ALFA", { amount: "2", exDate: "2025-10-02" }),
      "bad-input",
      /nothing can follow/,
      "exDate",
    );
    await expectRefusal(enter("ALFA", { amount: "2", exDate: "2025-09-01" }), "closed-day", /./, "exDate");
    await expectRefusal(
      enter("BRAVO", { action: "symbol_change", other: "ECHO" }),
      "bad-input",
      /another security/,
      "other",
    );
  });
});

describe("editing attributes", () => {
  const edit = (symbols: string[], more: Partial<AttributeEdit>) =>
    editAttributes(people.analyst, {
      target: { securityIds: symbols.map(idOf) },
      field: "tags",
      operation: "add",
      value: "",
      from: AUGUST,
      reason,
      ...more,
    });

  it("adds a tag from a date, through a later row that only restates the old ones", async () => {
    await importRows(
      "symbol,as_of,tags",
      "ALFA,2025-09-02,us-housing;large",
      "ALFA,2025-10-01,watch",
      "ALFA,2025-11-03,",
    );
    expect(await edit(["ALFA", "BRAVO"], { value: "Watch" })).toBe(2);
    const alfa = await security("ALFA");
    expect(
      ["2025-08-01", AUGUST, "2025-09-02", "2025-10-01", "2025-11-03"].map((date) =>
        alfa.attributesOn(date).tags.join(),
      ),
    ).toEqual(["us-housing", "us-housing,watch", "us-housing,large,watch", "watch", ""]);
    expect(alfa.attributesOn(AUGUST).icb).toBe("40202010");
    expect((await listEvents(people.auditor, { search: reason }))[0]!.summary).toMatch(
      /ALFA and BRAVO .* Tags: watch added, from 4 Aug 2025\./,
    );
  });

  it("edits all that a filter finds, but only as many as were seen", async () => {
    const target = (count: number) => ({ filter: { index: "HGX" }, count });
    await expectRefusal(edit([], { target: target(13), field: "flags", value: "halted" }), "conflict", /finds 14/);
    expect(
      await edit([], { target: target(14), field: "free_float", operation: "set", value: "85%", from: null }),
    ).toBe(14);
    expect((await security("OSCAR")).attributesOn("2025-01-02").free_float).toBe("0.85");
    expect((await listSecurities(people.auditor, { lacking: "free_float" })).total).toBe(5);
    expect(await listSecurities(people.auditor, { search: "alfa, big\nNOSUCH" })).toMatchObject({
      total: 2,
      unknown: ["NOSUCH"],
    });
  });

  it("never reaches an earlier company that had the symbol", async () => {
    await importActions("2025-06-02,BIG,delisting,,,");
    const { id } = await security("BIG");
    await edit([], { target: { securityIds: [id] }, field: "country", operation: "set", value: "ca", from: null });
    const countries = [
      (await security("BIG", "2025-03-03")).attributesOn("2025-03-03").country,
      (await security("BIG")).attributesOn(AUGUST).country,
    ];
    expect(countries).toEqual(["US", "CA"]);
  });

  it("refuses a wrong value, no change, and one name for many", async () => {
    await expectRefusal(edit(["ALFA"], { field: "flags", value: "sleepy" }), "bad-input", /not a flag/, "value");
    await expectRefusal(edit(["ALFA"], { value: "us-housing" }), "bad-input", /changes nothing/);
    await expectRefusal(edit(["ALFA"], { field: "country", value: "CA" }), "bad-input", /Only tags and flags/);
    await expectRefusal(edit(["ALFA"], { value: "x", from: "" }), "bad-input", /date/, "from");
    await expectRefusal(
      edit(["ALFA", "BRAVO"], { field: "name", operation: "set", value: "X" }),
      "bad-input",
      /one at a time/,
    );
  });
});

it("coverage names who lacks a field, and leads to them", async () => {
  const fieldOf = async (symbol: string, wanted: string) =>
    (await getCoverage(people.auditor)).indices
      .find((index) => index.symbol === symbol)!
      .fields.find(({ field }) => field === wanted);
  expect(await fieldOf("HGX", "options")).toMatchObject({ have: 18, wanted: 19, largestLacking: ["BLANK"] });
  expect(await fieldOf("DYH", "price_to_book")).toMatchObject({ have: 0, wanted: 19 });
  const filter = { universe: "HGX", lacking: "options" };
  expect((await listSecurities(people.auditor, filter)).rows).toMatchObject([{ symbol: "BLANK" }]);
  await editAttributes(people.analyst, {
    target: { filter, count: 1 },
    field: "options",
    operation: "set",
    value: "no",
    from: null,
    reason,
  });
  expect(await fieldOf("HGX", "options")).toMatchObject({ have: 18, wanted: 18 });
});
