import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "@/lib/core/problems";
import type { MarketTable } from "@/lib/core/records";
import { ASSUMABLE_FIELDS } from "@/lib/imports/read-assumptions";
import { action, priceRows, priceTable } from "@/test/engine/invent-market";
import {
  editionOf,
  factorRows,
  nameAt,
  places,
  preview,
  REVIEW_DAY,
  scoredTables,
  type Scored,
} from "@/test/engine/invent-review";
import type { Review } from "../changes/review";
import { Market } from "../market/market";

const RUNS = { numRuns: 4, endOnFailure: true };
const INDICES = ["DYI", "DHD", "ILH", "ILU", "OFIN", "IPAVE"];
const SPAN = { from: "2025-02-24", to: REVIEW_DAY };

// Few values, so that sizes and scores often tie.
const few = fc.integer({ min: 1, max: 3 });
const worlds = fc.array(fc.tuple(few, few, few, few), { minLength: 55, maxLength: 55 }).map((rows) =>
  rows.map(([size, price, quality, growth], position): Scored => ({
    symbol: nameAt(position + 1),
    issuer: `Issuer ${position % 52}`,
    exchange: "NASDAQ",
    icb: "30202000",
    sector: position % 3 === 0 ? "Energy" : "Financials",
    tags: ["banking", "infra-materials"],
    shares: size ** 4 * 1e8,
    close: { "": 20, "2025-06-02": price * 10 },
    factors: { return_on_equity: quality, sales_growth: growth, price_to_book: price },
  })),
);

function reviewsOn(marketOf: () => Market, members: string[], assumed = {}): Review[] {
  const assumptions = { free_float: "1", us_revenue_share: "1", ...assumed };
  return INDICES.map((index) => preview({ market: marketOf(), edition: editionOf(index), assumptions }, members));
}

function reviews(tables: MarketTable[], members = places(10, 30)): Review[] {
  const market = new Market(tables);
  return reviewsOn(() => market, members);
}

test("the order of rows, files and members changes no digit", () => {
  const pairs = worlds.chain((stocks) =>
    fc.tuple(fc.constant(stocks), fc.shuffledSubarray(stocks, { minLength: stocks.length })),
  );
  fc.assert(
    fc.property(pairs, ([stocks, shuffled]) => {
      expect(reviews(scoredTables(shuffled, SPAN).reverse(), places(10, 30).reverse())).toEqual(
        reviews(scoredTables(stocks, SPAN)),
      );
    }),
    RUNS,
  );
});

test("later data changes no review", () => {
  fc.assert(
    fc.property(worlds, worlds, (stocks, others) => {
      const next = "2025-08-27";
      const scored = others.map((stock, place) => ({
        ...stock,
        factors: { ...stock.factors, model_score: place, style_score: place },
      }));
      const later: MarketTable[] = [
        {
          kind: "prices",
          prices: priceTable(priceRows([...others, { symbol: "IPO" }], { from: next, to: "2025-08-29" })),
        },
        { kind: "factors", rows: factorRows(scored, next) },
        {
          kind: "securities",
          rows: [{ symbol: nameAt(10), asOf: next, attributes: { tags: [], sector: "Utilities" } }],
        },
        {
          kind: "actions",
          rows: [action(next, nameAt(11), "split", { ratio: "3" }), action("2025-09-30", nameAt(12), "delisting")],
        },
      ];
      const known = scoredTables(stocks, SPAN);
      expect(reviews([...known, ...later])).toEqual(reviews(known));
    }),
    RUNS,
  );
});

test("work remembered from one index changes no other", () => {
  fc.assert(
    fc.property(worlds, (stocks) => {
      const tables = scoredTables(stocks, SPAN);
      expect(reviews(tables)).toEqual(reviewsOn(() => new Market(tables), places(10, 30)));
    }),
    { ...RUNS, numRuns: 2 },
  );
});

test("work remembered from one what-if changes no other", () => {
  const whatIfs = [
    { assumed: {}, members: places(10, 30) },
    { assumed: { sector: "Utilities" }, members: places(10, 30) },
    { assumed: { sector: "Energy" }, members: places(1, 12) },
  ];
  fc.assert(
    fc.property(worlds, (stocks) => {
      const tables = scoredTables(
        stocks.map((stock, position) => (position % 4 === 0 ? { ...stock, sector: null } : stock)),
        SPAN,
      );
      const market = new Market(tables);
      const shared = whatIfs.map(({ assumed, members }) => reviewsOn(() => market, members, assumed));
      expect(shared[1]).not.toEqual(shared[0]);
      expect(shared).toEqual(
        whatIfs.map(({ assumed, members }) => reviewsOn(() => new Market(tables), members, assumed)),
      );
    }),
    { ...RUNS, numRuns: 2 },
  );
});

test("a what-if shares work with the plain review only where its assumption changes nothing", () => {
  const values = {
    exchange: "NASDAQ",
    type: "common",
    country: "US",
    icb: "30202000",
    icb_legacy: "8775",
    sector: "Energy",
    listed_on: "2025-08-01",
    options: "yes",
    surveillance_agreement: "yes",
    free_float: "1",
    us_revenue_share: "1",
  };
  const [stocks] = fc.sample(worlds, { numRuns: 1, seed: 7 });
  const mattered = ASSUMABLE_FIELDS.filter((field) => {
    const known = stocks!.map((stock) => ({ ...stock, free_float: "1", us_revenue_share: "1" }));
    const tables = scoredTables(
      known.map((stock, position) => (position % 4 === 0 ? { ...stock, [field]: null } : stock)),
      SPAN,
    );
    const reviewsOf = (market: Market, assumptions = {}) =>
      INDICES.map((index) => attempt(() => preview({ market, edition: editionOf(index), assumptions }, [])));
    const [shared, assumed] = [new Market(tables), { [field]: values[field] }];
    const [plain, whatIf] = [reviewsOf(shared), reviewsOf(shared, assumed)];
    expect(whatIf, field).toEqual(reviewsOf(new Market(tables), assumed));
    return JSON.stringify(whatIf) !== JSON.stringify(plain);
  });
  expect(mattered).toEqual(expect.arrayContaining(["exchange", "icb", "sector", "free_float", "us_revenue_share"]));
});
