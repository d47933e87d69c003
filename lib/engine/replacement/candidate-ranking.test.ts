import { expect, test } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import { bySymbol, indexOf, inventBasis, refusalOf, THURSDAY_10_JULY, type Scene } from "@/test/engine/invent-index";
import { action, alike, type Invented } from "@/test/engine/invent-market";
import { rankCandidates } from "./candidate-ranking";
import { explainEntry } from "./explain-entry";
import { rankValues } from "./rank";

/** Thirteen constituents of $1bn, of which M13 leaves. */
function walk(outsiders: Invented[], scene: Scene = {}, remove: string | null = "M13") {
  const members = alike(13).map((member) => ({ ...member, issuer: `${member.symbol} Inc` }));
  const basis = inventBasis([...members, ...outsiders], scene);
  const index = indexOf(basis, members);
  const removed = remove ? basis.market.require(remove, THURSDAY_10_JULY) : null;
  const result = rankCandidates(basis, index, removed);
  const explain = (symbol: string) =>
    explainEntry(basis, index, removed, result, basis.market.require(symbol, THURSDAY_10_JULY));
  return { ...result, explain, order: result.candidates.map(({ symbol, score }) => `${symbol} ${score}`) };
}

test("equal values share their mean rank, or their lowest", () => {
  const values = [7, 5, 7, 9, 7, 5].map((value) => new Decimal(value));
  expect(rankValues(values, "mean-rank")).toEqual([4, 1.5, 4, 6, 4, 1.5]);
  expect(rankValues(values, "lowest-rank")).toEqual([3, 1, 3, 6, 3, 1]);
});

test("the score is the sum of three ranks, and a split is no fall in price", () => {
  const { order, candidates } = walk(
    [
      { symbol: "A", close: { "": 40, "2025-03-03": 30 }, shares: 30e6 },
      { symbol: "B", close: { "": 30, "2025-03-03": 20 }, shares: { "": 25e6, "2025-03-03": 50e6 } },
      { symbol: "C", close: 10, shares: 50e6 },
    ],
    { actions: [action("2025-03-03", "B", "split", { ratio: "2" })] },
  );
  expect(order).toEqual(["B 8", "A 6", "C 4"]);
  expect(candidates[1]?.measures).toEqual([
    { value: "900000000", rank: "2" },
    { value: "30", rank: "3" },
    { value: "-0.25", rank: "1" },
  ]);
});

test("equal scores go to the larger market cap, then to A-Z", () => {
  expect(walk([{ symbol: "A", close: 20, shares: 10e6 }, { symbol: "B" }]).order).toEqual(["B 4.5", "A 4.5"]);
  expect(walk([{ symbol: "B" }, { symbol: "A" }]).order).toEqual(["A 4.5", "B 4.5"]);
});

test("the deleted member's sector comes first in 2021, but not in 2018 or for an addition", () => {
  const outsiders = [{ symbol: "CEMENT", icb: "50101030", close: 20 }, { symbol: "HOMES" }];
  expect(walk(outsiders)).toMatchObject({ order: ["HOMES 3.5", "CEMENT 5.5"], selected: "HOMES" });
  expect(walk(outsiders, { edition: 2018 }).selected).toBe("CEMENT");
  expect(walk(outsiders, {}, null).selected).toBe("CEMENT");
});

test("2021 ranks as of Monday 30 June and 2018 as of the day, and both weigh at the day's closes", () => {
  const outsiders = [{ symbol: "A", close: { "": 9, "2025-07-01": 12 } }, { symbol: "B" }];
  expect(walk(outsiders).order).toEqual(["B 5.5", "A 3.5"]);
  expect(walk(outsiders, { edition: 2018 }).order).toEqual(["A 6", "B 3"]);
  expect(bySymbol(walk(outsiders).candidates, "brings").A).toBe("1200000000");
});

test("$3bn beside $12bn is exactly 20% and passes, and one share more does not", () => {
  const { candidates, selected } = walk([
    { symbol: "OVER", shares: 300e6 + 1 },
    { symbol: "ON", shares: 300e6 },
  ]);
  expect(bySymbol(candidates, "passes")).toEqual({ OVER: false, ON: true });
  expect(candidates[1]?.checks[0]).toMatchObject({ id: "single-weight", value: "0.2", headroom: "0" });
  expect(selected).toBe("ON");
});

test("a foreign newcomer over 15% passes only with a surveillance agreement", () => {
  const outsiders = [{ symbol: "A", country: "IE", shares: 250e6 }];
  expect(walk(outsiders).selected).toBeNull();
  expect(walk(outsiders, { assumptions: { surveillance_agreement: "yes" } }).selected).toBe("A");
});

test("no issuer enters twice, and the one being removed counts", () => {
  const { order, excluded } = walk([
    { symbol: "A", issuer: "M01 Inc" },
    { symbol: "B", issuer: "M13 Inc" },
  ]);
  expect(order).toEqual([]);
  expect(excluded.map(({ obstacle }) => obstacle.found)).toEqual(["M01 is in the index", "M13 is in the index"]);
});

test("of an issuer's classes that pass the other screens, the most traded is the candidate", () => {
  const { order, explain } = walk([
    { symbol: "A", issuer: "Alder", volume: 900_000, options: "no" },
    { symbol: "B", issuer: "Alder", volume: { "": 800_000, "2025-03-29": 100_000 } },
    { symbol: "C", issuer: "Alder", volume: 100_001 },
  ]);
  expect(order).toEqual(["C 3"]);
  expect(explain("B").filter(({ outcome }) => outcome !== "pass")).toMatchObject([
    { id: "issuer", found: "C trades more" },
  ]);
});

test("a security delisted that day is no candidate, and one delisted the next day is", () => {
  const actions = [action("2025-07-10", "A", "delisting"), action("2025-07-11", "B", "delisting")];
  const outsiders: Invented[] = [
    { symbol: "A", close: { "": 10, "2025-07-10": null } },
    { symbol: "B", close: { "": 10, "2025-07-11": null } },
  ];
  expect(walk(outsiders, { actions }).order).toEqual(["B 3"]);
});

test("a security with no price six months back cannot be ranked", () => {
  expect(walk([{ symbol: "A", close: { "2025-01-02": 10 } }]).excluded).toMatchObject([
    { obstacle: { id: "rankable", outcome: "unknown" } },
  ]);
});

test("prices must reach back to Tuesday 31 December", () => {
  expect(walk([{ symbol: "A" }], { from: "2024-12-31" }).selected).toBe("A");
  expect(refusalOf(() => walk([{ symbol: "A" }], { from: "2025-01-02" })).message).toMatch(
    /six months.*from 31 Dec 2024/,
  );
});
