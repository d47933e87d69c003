import { expect, it } from "vitest";
import { periodReturns } from "./period-returns";

const levelsOf = (closes: Record<string, number>) =>
  Object.entries(closes).map(([date, level]) => ({ date, price: `${level}`, total: `${level * 2}`, net: `${level}` }));

const byPeriod = (closes: Record<string, number>, endsItsMonth: boolean) =>
  Object.fromEntries(
    periodReturns(levelsOf(closes), endsItsMonth).map(({ period, from, price }) => [period, [from, price]]),
  );

it("measures from the last close on or before each start, and gives nothing for a period before the launch", () => {
  const closes = { "2025-11-03": 80, "2025-12-05": 100, "2025-12-31": 125, "2026-02-06": 160, "2026-03-06": 200 };
  expect(byPeriod(closes, false)).toEqual({
    "Year to date": ["2025-12-31", "0.6"],
    "1 month": ["2026-02-06", "0.25"],
    "3 months": ["2025-12-05", "1"],
    "6 months": [null, null],
    "1 year": [null, null],
    "3 years": [null, null],
    "5 years": [null, null],
    "Since launch": ["2025-11-03", "1.5"],
  });
});

it("measures from a month's end to a month's end", () => {
  const closes = { "2026-01-27": 50, "2026-01-30": 100, "2026-02-27": 110 };
  expect(byPeriod(closes, true)["1 month"]).toEqual(["2026-01-30", "0.1"]);
});
