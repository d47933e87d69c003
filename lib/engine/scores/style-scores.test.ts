import { expect, test } from "vitest";
import { basisOf, REVIEW_DAY, type Scored } from "@/test/engine/invent-review";
import { styleScores } from "./style-scores";

function styles(index: string, rows: Scored["factors"][]): (number | null)[] {
  const { market, edition } = basisOf(
    index,
    rows.map((factors, row) => ({ symbol: `S${row}`, factors })),
  );
  const rule = edition.selection!.group.find((step) => step.step === "style")!;
  return styleScores(market, rule, market.securities, REVIEW_DAY);
}

const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 5));

// The z-scores. Earnings yields are 10%, 5% and 2.5%.
//   long-term growth   sales growth | forward earnings   dividend yield
//      −1.224745            1       |     1.336306          −0.707107
//       0                  −1       |    −0.267261          −0.707107
//       1.224745          blank     |    −1.069045           1.414214
const THREE = [
  { long_term_growth: 0.1, sales_growth: 0.3, forward_pe: 10, dividend_yield: 0 },
  { long_term_growth: 0.2, sales_growth: 0.1, forward_pe: 20, dividend_yield: 0 },
  { long_term_growth: 0.3, sales_growth: null, forward_pe: 40, dividend_yield: 0.03 },
];

test("style is growth less value, with the weights of missing factors shared out", () => {
  // 50% and 12.5% scale up to 0.8 and 0.2.
  expect(styles("ILH", THREE)).toEqual(near([-0.779796 - 0.927624, -0.2 + 0.35523, 1.224745 + 0.572393]));
});

test("deep value and aggressive growth weigh their own measures equally", () => {
  const rows = THREE.map((row, place) => ({ ...row, earnings_growth: place, price_to_sales: place + 1 }));
  expect(styles("ILU", rows)).toEqual(near([-0.112372 - 0.3146, -0.5 + 0.487184, 1.224745 - 0.172584]));
});

test("a loss is dearer than any profit", () => {
  const rows = [-5, 500].map((forward_pe) => ({ forward_pe, sales_growth: 0.1 }));
  expect(styles("ILH", rows)).toEqual(near([1, -1]));
});

test("with no growth factor or no value factor there is no score", () => {
  expect(styles("ILH", [{ forward_pe: 10 }, { sales_growth: 0.1 }, { sales_growth: 0.1, forward_pe: 0 }])).toEqual([
    null,
    null,
    null,
  ]);
});

test("an imported score replaces the factors", () => {
  expect(styles("ILH", [...THREE, { style_score: -2 }])).toEqual([null, null, null, -2]);
});
