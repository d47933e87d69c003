import { describe, expect, test } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import { bySymbol } from "@/test/engine/invent-index";
import {
  basisOf,
  bySize,
  nameAt,
  places,
  preview,
  symbolsOf,
  weighing,
  type Scored,
} from "@/test/engine/invent-review";

/** The smaller, the better its score. */
const banks = (count: number, traits: (place: number) => Partial<Scored> = () => ({})): Scored[] =>
  bySize(count, (place) => ({ tags: ["banking"], factors: { model_score: place }, ...traits(place) }));

describe("an industry", () => {
  test("seats the best of its top fifth, rounded up, and the best of the rest", () => {
    const result = preview(basisOf("DHD", banks(51)));
    expect(weighing(result, 0.4 / 8)).toEqual(places(4, 11));
    expect(weighing(result, 0.6 / 22)).toEqual(places(30, 51));
    expect(result.checks).toMatchObject([{ id: "seats", status: "pass" }]);
  });

  test("of under 50 takes its best 30, and splits those by size", () => {
    const result = preview(basisOf("DHD", banks(49)));
    expect(weighing(result, 0.4 / 8)).toEqual(places(20, 27));
    expect(weighing(result, 0.6 / 22)).toEqual(places(28, 49));
  });

  test("counts the unscored toward its size, and a short tier keeps its weight", () => {
    const result = preview(
      basisOf(
        "DHD",
        banks(50, (place) => (place <= 6 ? { factors: {} } : {})),
      ),
    );
    expect(weighing(result, 0.4 / 4)).toEqual(places(7, 10));
    expect(result.checks).toMatchObject([{ id: "seats", status: "breach", value: "26", limit: "30" }]);
  });

  test("gives a tie to the larger market cap, then to the first symbol", () => {
    const tied = banks(31, (place) => ({ factors: { model_score: 1 }, shares: place === 31 ? 2e8 : 1e8 }));
    expect(symbolsOf(preview(basisOf("DHD", tied)))).toEqual([...places(1, 29), nameAt(31)]);
  });

  test("has whole index shares of $1bn at launch, and of its own value later", () => {
    const basis = basisOf("DHD", banks(30));
    expect(bySymbol(preview(basis).constituents, "indexShares")).toMatchObject({ S0001: "5000000", S0030: "2727273" });
    const later = preview(basis, [], { indexValue: new Decimal(2e6) });
    expect(bySymbol(later.constituents, "indexShares")).toMatchObject({ S0001: "10000", S0030: "5455" });
  });

  test("takes the most traded of an issuer's securities that pass the screens", () => {
    const classes = [{ volume: 1e5 }, { volume: 2e5 }, { volume: 9e5, type: "preferred" as const }];
    const stocks = banks(20, (place) => (place <= 3 ? { issuer: "One", ...classes[place - 1] } : {}));
    expect(symbolsOf(preview(basisOf("DHD", stocks)))).toEqual([nameAt(2), ...places(4, 20)]);
  });
});

test("DWU joins two sectors, and a blank sector keeps out only a newcomer", () => {
  const sectors = [null, null, "Energy", "Telecommunications"] as const;
  const stocks = banks(30, (place) => ({ sector: place <= 4 ? sectors[place - 1] : "Utilities" }));
  const result = preview(basisOf("DWU", stocks), [nameAt(2)]);
  expect(symbolsOf(result)).toEqual([nameAt(2), ...places(4, 30)]);
  expect(result.warnings).toContain("“Sector” is unknown for 1 member, kept: S0002.");
});

describe("in a market of 2,100", () => {
  // Size, model score and style score all fall with the place. Every other one is on Nasdaq.
  const stocks = bySize(2100, (place) => ({
    sector: "Energy",
    exchange: place % 2 === 0 ? "NASDAQ" : "NYSE",
    factors: { model_score: -place, style_score: -place },
  }));
  const { market } = basisOf("DYI", stocks);
  const run = (index: string, members: string[] = []) => preview({ ...basisOf(index, []), market }, members);

  test.each([
    ["DYH", 1, 200],
    ["IEB", 1, 100],
    ["IEK", 251, 400],
    ["IEY", 1001, 1200],
    ["ILR", 1, 100],
    ["ILU", 1501, 1600],
  ])("%s weighs places %i to %i equally", (index, from, through) => {
    expect(weighing(run(index), 1 / (through - from + 1))).toEqual(places(from, through));
  });

  test.each([
    ["ILH", 1, 15, 0.5, 21, 35],
    ["ILW", 151, 15, 0.5, 171, 35],
    ["ILJ", 251, 22, 0.7, 311, 53],
    ["ILP", 701, 22, 0.7, 761, 53],
    ["ILK", 1001, 30, 0.7, 1081, 70],
    ["ILZ", 1601, 30, 0.7, 1681, 70],
  ])("%s fills two tiers of its style group", (index, first, larger, weight, firstSmaller, smaller) => {
    const result = run(index);
    expect(weighing(result, weight / larger)).toEqual(places(first, first + larger - 1));
    expect(weighing(result, (1 - weight) / smaller)).toEqual(places(firstSmaller, firstSmaller + smaller - 1));
  });

  test("a member on the buffer's last rank stays, and one past it leaves", () => {
    const result = run("ILJ", places(277, 278));
    expect(weighing(result, 0.7 / 22)).toEqual([...places(251, 271), nameAt(277)]);
    expect(result.selection?.leaving).toMatchObject([{ symbol: nameAt(278) }]);
  });

  test("members that outnumber the seats are seated best first", () => {
    expect(weighing(run("ILK", places(1003, 1036)), 0.7 / 30)).toEqual(places(1003, 1032));
  });

  test("DYO has Nasdaq's own 1,000, of which 200 are larger", () => {
    const result = run("DYO");
    expect(result.selection?.tiers.map(({ candidateCount }) => candidateCount)).toEqual([200, 800]);
    expect(weighing(result, 0.3 / 70)).toEqual(places(402, 540).filter((_, offset) => offset % 2 === 0));
  });
});
