import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { addDays, weekdayOf } from "@/lib/core/market-date";
import { refusalOf } from "@/test/engine/invent-index";
import { hasSharedData, SHARED } from "@/test/shared-data";
import { TradingCalendar } from "./trading-calendar";

const calendar = new TradingCalendar();

test.each([
  ["Friday", "2025-04-18", "Good Friday"],
  ["Thursday", "2025-01-09", "mourning for President Carter"],
  ["Friday", "2026-07-03", "Independence Day"],
  ["Monday", "2022-06-20", "Juneteenth"],
  ["Monday", "2023-01-02", "New Year's Day"],
  ["Friday", "2021-06-18", null],
  ["Friday", "2021-12-31", null],
])("%s %s is closed for %s", (weekday, date, reason) => {
  expect(weekdayOf(date)).toBe(weekday.toLowerCase());
  expect(calendar.closure(date)).toBe(reason);
});

test("counting passes over closed days, from an open or a closed one", () => {
  expect(calendar.shift("2001-09-10", 1)).toBe("2001-09-17");
  expect(calendar.shift("2025-07-05", -1)).toBe("2025-07-03");
  expect([calendar.firstOf("2025-09"), calendar.lastOf("2024-03")]).toEqual(["2025-09-02", "2024-03-28"]);
  expect(calendar.between("2025-07-03", "2025-07-07")).toEqual(["2025-07-03", "2025-07-07"]);
});

test("Labor Day is refused with the trading days on either side", () => {
  expect(refusalOf(() => calendar.requireTradingDay("2025-09-01")).message).toMatch(
    /Labor Day.*Fri 29 Aug 2025 or Tue 2 Sep 2025/,
  );
});

test("Wednesday 31 December 1997 is before the calendar", () => {
  expect(refusalOf(() => calendar.isTradingDay("1997-12-31")).message).toMatch(/starts in 1998/);
});

test("an added closure counts like any other", () => {
  expect(new TradingCalendar(new Map([["2030-03-05", "a storm"]])).shift("2030-03-04", 1)).toBe("2030-03-06");
});

test.skipIf(!hasSharedData)("the closed weekdays of 1998 to 2028 are those of the reference list", () => {
  const isWeekday = (date: string): boolean => !["saturday", "sunday"].includes(weekdayOf(date));
  const reference = readFileSync(`${SHARED}/data/reference/us-market-closures.csv`, "utf8")
    .split("\n")
    .filter((line) => line.includes(",closed"))
    .map((line) => line.slice(0, 10));
  const closed: string[] = [];
  for (let date = "1998-01-01"; date <= "2028-12-31"; date = addDays(date, 1)) {
    if (isWeekday(date) && !calendar.isTradingDay(date)) closed.push(date);
  }
  expect(closed).toEqual(reference.filter(isWeekday));
});

test.each([
  ["Friday", "2025-11-28", "the day after Thanksgiving"],
  ["Wednesday", "2024-07-03", "the day before Independence Day"],
  ["Friday", "2002-07-05", "the day after Independence Day"],
  ["Wednesday", "2002-07-03", null],
  ["Friday", "2021-12-24", null],
  ["Thursday", "2026-07-02", null],
])("%s %s closes early for %s", (weekday, date, reason) => {
  expect(weekdayOf(date)).toBe(weekday.toLowerCase());
  expect([calendar.earlyClose(date), calendar.closingTime(date)]).toEqual([reason, reason ? "13:00:00" : "16:00:00"]);
});

// The list has no early closes before 1999, and has one on Sunday 24 December 2017.
test.skipIf(!hasSharedData)("the early closes of 1999 to 2028 are those of the reference list", () => {
  const reference = readFileSync(`${SHARED}/data/reference/us-market-closures.csv`, "utf8")
    .split(/\r?\n/)
    .filter((line) => line.includes(",early_close") && calendar.isTradingDay(line.slice(0, 10)));
  const early = calendar.between("1999-01-01", "2028-12-31").filter((date) => calendar.earlyClose(date));
  expect(early.map((date) => `${date},early_close,${calendar.closingTime(date)}`)).toEqual(reference);
});
