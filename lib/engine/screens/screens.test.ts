import { describe, expect, test } from "vitest";
import { inventBasis, THURSDAY_10_JULY, type Scene } from "@/test/engine/invent-index";
import { action, type Invented } from "@/test/engine/invent-market";
import { firstObstacle, screener } from "./run-screens";
import { screenConstituents } from "./screen-constituents";

type Case = [name: string, traits: Partial<Invented>, under2021: string, under2018: string];

function setUp(traits: Partial<Invented>, scene: Scene) {
  const basis = inventBasis([{ symbol: "A", ...traits }, { symbol: "PARENT" }], scene);
  return { basis, security: basis.market.require("A", THURSDAY_10_JULY) };
}

function entry(traits: Partial<Invented>, scene: Scene = {}): string {
  const { basis, security } = setUp(traits, scene);
  const dates = { date: THURSDAY_10_JULY, measuredOn: THURSDAY_10_JULY };
  const obstacle = firstObstacle(
    basis.edition.entry.map((screen) => screener(screen, basis, dates)),
    security,
  );
  return obstacle ? `${obstacle.outcome} ${obstacle.id}` : "in";
}

describe("entry on Thursday 10 July 2025", () => {
  test.each<Case>([
    ["exactly $100m", { shares: 10e6 }, "in", "in"],
    ["one share under $100m", { shares: 10e6 - 1 }, "fail market-cap", "fail market-cap"],
    ["no share count", { shares: null }, "unknown market-cap", "unknown market-cap"],
    ["exactly 1.5m shares in June's 20 days", { volume: { "": 1e5, "2025-06-01": 75_000 } }, "in", "in"],
    [
      "one share less in June",
      { volume: { "": 1e5, "2025-06-01": 75_000, "2025-06-30": 74_999 } },
      "fail volume",
      "fail volume",
    ],
    ["no trades in December or July", { volume: { "": 0, "2025-01-01": 1e5, "2025-07-01": 0 } }, "in", "in"],
    [
      "blank volumes in March",
      { volume: { "": 1e5, "2025-03-01": null, "2025-04-01": 1e5 } },
      "unknown volume",
      "unknown volume",
    ],
    ["listed Tuesday 31 December", { listed_on: "2024-12-31" }, "in", "in"],
    ["listed Thursday 2 January", { listed_on: "2025-01-02" }, "fail seasoning", "in"],
    ["listed Friday 10 January", { listed_on: "2025-01-10" }, "fail seasoning", "in"],
    ["listed Monday 13 January", { listed_on: "2025-01-13" }, "fail seasoning", "fail seasoning"],
    ["first priced Thursday 2 January", { listed_on: null, close: { "2025-01-02": 10 } }, "fail seasoning", "in"],
    [
      "moved to NYSE in March",
      { exchange: "OTC", changes: { "2025-03-03": { exchange: "NYSE" } } },
      "fail seasoning",
      "in",
    ],
    ["on Cboe BZX", { exchange: "Cboe BZX" }, "in", "in"],
    ["a depositary receipt", { type: "adr" }, "fail type", "fail type"],
    ["only a legacy code", { icb: null }, "unknown industry", "in"],
    [
      "grandfathered, in another industry",
      { icb: "35102060", icb_legacy: "8671", tags: ["us-housing", "hgx-grandfathered"] },
      "fail industry",
      "fail industry",
    ],
    ["no housing tag", { tags: [] }, "fail housing", "fail housing"],
    ["a withdrawn audit", { flags: ["audit-withdrawn"] }, "in", "fail events"],
    [
      "a deal agreed that day",
      { changes: { "2025-07-10": { flags: ["pending-deal"] } } },
      "fail events",
      "fail events",
    ],
    ["a deal agreed the next day", { changes: { "2025-07-11": { flags: ["pending-deal"] } } }, "in", "in"],
    ["a blank and then a failure", { exchange: null, options: "no" }, "fail options", "fail options"],
  ])("%s", (_, traits, under2021, under2018) => {
    expect([entry(traits), entry(traits, { edition: 2018 })]).toEqual([under2021, under2018]);
  });

  test("an assumption fills a blank, and overrides nothing", () => {
    const assumptions = { options: "yes" } as const;
    expect(entry({ options: null })).toBe("unknown options");
    expect(entry({ options: null }, { assumptions })).toBe("in");
    expect(entry({ options: "no" }, { assumptions })).toBe("fail options");
  });

  test("a spin-off's time in its parent counts only in 2018", () => {
    const actions = [action("2025-01-13", "PARENT", "spin_off", { ratio: "1", other: "A" })];
    const child = { listed_on: "2025-01-13" };
    expect([entry(child, { actions }), entry(child, { actions, edition: 2018 })]).toEqual(["fail seasoning", "in"]);
  });
});

describe("staying in", () => {
  test.each<Case>([
    ["exactly $60m", { shares: 6e6 }, "stays", "stays"],
    ["one share under $60m", { shares: 6e6 - 1 }, "must-leave", "must-leave"],
    ["on Cboe BZX", { exchange: "Cboe BZX" }, "stays", "must-leave"],
    ["another industry", { icb: "35102060", icb_legacy: "8671" }, "must-leave", "must-leave"],
    ["grandfathered", { icb: "35102060", icb_legacy: null, tags: ["hgx-grandfathered"] }, "stays", "stays"],
    ["a blank type", { type: null }, "unknown", "unknown"],
    ["a pending deal", { flags: ["pending-deal"] }, "alert", "alert"],
    ["bankruptcy", { flags: ["bankruptcy"] }, "must-leave", "must-leave"],
    ["a withdrawn audit", { flags: ["audit-withdrawn"] }, "stays", "must-leave"],
    ["no trades and no options", { volume: 0, options: "no" }, "stays", "stays"],
  ])("%s", (_, traits, ...expected) => {
    const standings = ([2021, 2018] as const).map((edition) => {
      const { basis, security } = setUp(traits, { edition });
      return screenConstituents(basis, [security], THURSDAY_10_JULY)[0]?.standing;
    });
    expect(standings).toEqual(expected);
  });
});
