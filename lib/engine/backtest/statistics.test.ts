import { expect, test } from "vitest";
import { statisticsOf } from "./statistics";

const levels = (figures: Record<string, number>) =>
  Object.entries(figures).map(([date, level]) => ({
    date,
    price: `${level}`,
    total: `${level}`,
    net: `${level}`,
    divisor: "1",
    stale: [],
  }));

test("return, volatility, drawdown and turnover, as worked by hand", () => {
  const run = levels({
    "2025-07-07": 100,
    "2025-07-08": 110,
    "2025-07-09": 110,
    "2025-07-10": 88,
    "2025-07-11": 114.4,
  });
  const { price, turnover, yearlyTurnover } = statisticsOf(run, ["0.1", "0.025"], ["2025-07-09"]);
  expect(price).toMatchObject({
    return: "0.144",
    yearlyReturn: null,
    drawdown: { depth: "-0.2", peak: "2025-07-09", trough: "2025-07-10", recovered: "2025-07-11" },
  });
  // Returns of 10%, −20% and 30%, without the day that has no prices, have a sample variance of 0.19 / 3.
  expect(Number(price.volatility)).toBeCloseTo(Math.sqrt((0.19 / 3) * 252), 12);
  expect([turnover, yearlyTurnover]).toEqual(["0.125", null]);
});

test("four years are put as one", () => {
  const { total, yearlyTurnover } = statisticsOf(levels({ "2020-01-02": 100, "2024-01-02": 146.41 }), ["2"], []);
  expect([total.yearlyReturn, total.volatility, yearlyTurnover]).toEqual(["0.1", null, "0.5"]);
});
