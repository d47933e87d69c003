import { expect, test } from "vitest";
import {
  addDays,
  addMonths,
  isMarketDate,
  isMonth,
  lastDayOf,
  monthsBefore,
  newYorkDate,
  nthWeekday,
  shiftMonth,
  weekdayOf,
} from "./market-date";

test("only real days and months, in full, are accepted", () => {
  expect(["2024-02-29", "2025-12-31"].every(isMarketDate)).toBe(true);
  expect(["2025-02-29", "2025-04-31", "2025-13-01", "2025-1-2", "2025-01-02T00:00", ""].filter(isMarketDate)).toEqual(
    [],
  );
  expect(["2025-00", "2025-13", "2025-6", "2025-06"].filter(isMonth)).toEqual(["2025-06"]);
});

test("days are counted across a clock change, a leap day and a new year", () => {
  expect([addDays("2025-03-08", 2), addDays("2024-02-28", 1), addDays("2025-01-01", -1)]).toEqual([
    "2025-03-10",
    "2024-02-29",
    "2024-12-31",
  ]);
  expect(weekdayOf("2025-09-04")).toBe("thursday");
});

test("months are counted across years, and a short month ends early", () => {
  expect([shiftMonth("2025-01", -1), shiftMonth("2025-12", 13)]).toEqual(["2024-12", "2027-01"]);
  expect([addMonths("2025-08-31", -6), addMonths("2025-02-28", 1)]).toEqual(["2025-02-28", "2025-03-28"]);
  expect([lastDayOf("2000-02"), lastDayOf("2100-02")]).toEqual(["2000-02-29", "2100-02-28"]);
  expect(monthsBefore("2025-02-28", 3)).toEqual(["2024-11", "2024-12", "2025-01"]);
});

test("August 2025 starts on a Friday and ends on a Sunday", () => {
  expect([1, 3, -1].map((nth) => nthWeekday("2025-08", "friday", nth))).toEqual([
    "2025-08-01",
    "2025-08-15",
    "2025-08-29",
  ]);
  expect(nthWeekday("2025-08", "sunday", -1)).toBe("2025-08-31");
});

test("New York's day turns at 04:00 UTC in summer and 05:00 in winter", () => {
  const instants = ["2025-07-02T03:59Z", "2025-07-02T04:00Z", "2025-01-02T04:59Z"];
  expect(instants.map((instant) => newYorkDate(new Date(instant)))).toEqual(["2025-07-01", "2025-07-02", "2025-01-01"]);
  const aroundMidnight = ["2025-07-02T03:59:59.999Z", "2025-07-02T04:00:00Z", "2025-07-02T03:59:00Z"];
  expect(aroundMidnight.map((instant) => newYorkDate(new Date(instant)))).toEqual([
    "2025-07-01",
    "2025-07-02",
    "2025-07-01",
  ]);
});
