import { expect, test } from "vitest";
import { EDITIONS, HGX } from "@/test/engine/invent-index";
import { action, calendar, inventMarket } from "@/test/engine/invent-market";
import { scheduleYear } from "../calendar/schedule";
import { announcementDate, defaultEffectiveDate, defaultTiming, freezeOn } from "./timing";

const reviews = scheduleYear(calendar, HGX, 2025);
const THURSDAY_4_SEPTEMBER = "2025-09-04";
const leavingOn = (exDate: string) =>
  inventMarket([{ symbol: "A" }], { actions: [action(exDate, "A", "delisting")] }).require("A", "2025-01-02");

test("from Thursday 3 July the notice is due on Monday 7, for Monday 14", () => {
  expect(defaultTiming(calendar, EDITIONS[2021], "2025-07-03")).toEqual({
    notice: "2025-07-07",
    effective: "2025-07-14",
  });
});

test.each([
  ["Thursday 31 July", "2025-07-31", "2025-07-24"],
  ["Tuesday 15 July", "2025-07-15", "2025-07-11"],
  ["Friday 11 July", "2025-07-11", "2025-07-10"],
])("proposed on Thursday 10 July for %s, the notice comes before the change", (_, effective, notice) => {
  expect(announcementDate(calendar, EDITIONS[2021], "2025-07-10", effective)).toBe(notice);
});

test("September's freeze holds the opens from Tuesday 2 to Friday 19", () => {
  const frozen = (date: string): boolean => freezeOn(EDITIONS[2021], reviews, date, null) !== null;
  expect(["2025-08-29", "2025-09-02", "2025-09-19", "2025-09-22"].map(frozen)).toEqual([false, true, true, false]);
});

test("a change waits for Monday 22 September, unless its member leaves inside the freeze, or under 2018", () => {
  const effective = (exDate: string | null, edition = EDITIONS[2021]): string =>
    defaultEffectiveDate(calendar, edition, reviews, THURSDAY_4_SEPTEMBER, exDate ? leavingOn(exDate) : null);
  expect([null, "2025-08-29", "2025-09-23"].map((exDate) => effective(exDate))).toEqual(Array(3).fill("2025-09-22"));
  expect([effective("2025-09-05"), effective(null, EDITIONS[2018])]).toEqual(["2025-09-12", "2025-09-12"]);
});
