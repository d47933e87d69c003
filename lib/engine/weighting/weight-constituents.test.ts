import { describe, expect, test } from "vitest";
import { bySymbol, inventBasis, refusalOf, THURSDAY_10_JULY, type Scene } from "@/test/engine/invent-index";
import { alike, type Invented } from "@/test/engine/invent-market";
import { weightConstituents } from "./weight-constituents";

/** Sizes are in $10m, at $10 a share. */
const sized = (sizes: Record<string, number>): Invented[] =>
  Object.entries(sizes).map(([symbol, size]) => ({ symbol, shares: size * 1e6 }));
const small = (count: number, size: number): Invented[] => alike(count, { shares: size * 1e6 });

function weighted(stocks: Invented[], edition: Scene["edition"]) {
  const basis = inventBasis(stocks, { edition, from: THURSDAY_10_JULY, to: THURSDAY_10_JULY });
  const dates = { pricesOn: THURSDAY_10_JULY, sharesOn: THURSDAY_10_JULY };
  const { weighting } = weightConstituents(basis.market.securities, basis.edition.weighting.stages, dates);
  return { ...weighting, weights: bySymbol(weighting.constituents, "weight") };
}

describe("with members of 32%, 10%, 8% and ten of 5%", () => {
  const stocks = [...sized({ A: 32, B: 10, C: 8 }), ...small(10, 5)];

  test("2021: the cap on A lifts the rest by 85/68, B keeps its 12.5%, and C comes down from 10%", () => {
    const { weights, stages, constituents, notional } = weighted(stocks, 2021);
    expect(weights).toMatchObject({ A: "0.15", B: "0.125", C: "0.08", M01: "0.0645" });
    expect(stages).toMatchObject([
      { exempt: [], rounds: [{ capped: ["A"], excess: "0.17" }] },
      { exempt: ["A", "B"], rounds: [{ capped: ["C"], excess: "0.02" }] },
    ]);
    expect(notional).toBe("1000000000");
    expect(bySymbol(constituents, "indexShares")).toMatchObject({ A: "15000000", M01: "6450000" });
  });

  test("2018: B starts under 15%, so it is capped at 8% like the rest", () => {
    expect(weighted(stocks, 2018).weights).toMatchObject({ A: "0.15", B: "0.08", C: "0.08", M01: "0.069" });
  });
});

test("2018: exactly 15% is held there, and of three that large the third in A-Z is not", () => {
  expect(weighted([...sized({ C: 15, B: 15, A: 15 }), ...small(10, 5.5)], 2018).weights).toMatchObject({
    A: "0.15",
    B: "0.15",
    C: "0.08",
    M01: "0.062",
  });
});

test("a member that sharing pushes over the cap is caught in a second round", () => {
  const { stages, weights } = weighted([...sized({ A: 15, B: 15, C: 14, D: 7.5 }), ...small(10, 4.85)], 2021);
  expect(stages[1]?.rounds.map(({ capped }) => capped)).toEqual([["C"], ["D"]]);
  expect(weights).toMatchObject({ C: "0.08", D: "0.08", M01: "0.054" });
});

test("twelve members can sit exactly on their caps", () => {
  const { weights } = weighted([...sized({ A: 10, B: 10 }), ...small(10, 8)], 2021);
  expect(weights).toMatchObject({ A: "0.1", B: "0.1", M01: "0.08", M10: "0.08" });
});

test.each([
  [2021, [...sized({ A: 30, B: 30 }), ...small(8, 5)], /with 10 members: they need at least 11\./],
  [2021, small(5, 1), /with 5 members: they need at least 11\./],
  [2021, [...sized({ A: 10, B: 10 }), ...small(9, 9)], /at least 11, and 13 here/],
  [2021, [...sized({ A: 12, B: 12 }), ...small(9, 9)], /at least 11, and 12 here/],
  [2018, small(12, 1), /at least 11, and 13 here/],
] as const)("%i: caps that cannot be met are refused with the number needed (%#)", (edition, stocks, message) => {
  expect(refusalOf(() => weighted([...stocks], edition))).toMatchObject({
    code: "caps-unreachable",
    message: expect.stringMatching(message),
  });
});

test("a member without a share count is refused, not taken for zero", () => {
  expect(refusalOf(() => weighted([...alike(13), { symbol: "X", shares: null }], 2021)).message).toMatch(
    /^X has no share count/,
  );
});
