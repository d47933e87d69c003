import { expect, test } from "vitest";
import { EDITIONS, HGX, HGX_TEXT, refusalOf } from "@/test/engine/invent-index";
import { calendar } from "@/test/engine/invent-market";
import { parseRulebook } from "../rulebook-text/parse-rulebook";
import { reviewsAfter, scheduleReview, scheduleYear } from "./schedule";
import { TradingCalendar } from "./trading-calendar";

test("June 2025: weights of Friday 30 May, notice on Friday 13 June for Juneteenth, in effect Monday 23 June", () => {
  expect(scheduleReview(calendar, EDITIONS[2021], "2025-06")).toEqual({
    month: "2025-06",
    edition: "2021",
    reference: "2025-05-30",
    weighting: "2025-05-30",
    announcement: "2025-06-13",
    effective: "2025-06-23",
  });
});

test("a third Friday that is Good Friday, 21 March 2008, still gives Monday 24 March", () => {
  expect(scheduleReview(calendar, EDITIONS[2018], "2008-03")).toMatchObject({
    reference: "2008-03-07",
    announcement: "2008-03-14",
    effective: "2008-03-24",
  });
});

test("a holiday on Monday 20 June 2022 puts the effective date on Tuesday", () => {
  expect(scheduleReview(calendar, EDITIONS[2021], "2022-06").effective).toBe("2022-06-21");
});

test("a closed first Friday moves back to Thursday", () => {
  const stormy = new TradingCalendar(new Map([["2019-03-01", "a storm"]]));
  expect(scheduleReview(stormy, EDITIONS[2018], "2019-03").reference).toBe("2019-02-28");
});

test("2021 changes edition between March and June, unless one is named", () => {
  const references = (edition?: string) => scheduleYear(calendar, HGX, 2021, edition).map(({ reference }) => reference);
  expect(references()).toEqual(["2021-03-05", "2021-05-28", "2021-08-31", "2021-11-30"]);
  expect(references("2018")).toEqual(["2021-03-05", "2021-06-04", "2021-09-03", "2021-12-03"]);
});

test("a review that takes effect on Monday 22 September is not after that day", () => {
  expect(reviewsAfter(calendar, HGX, "2025-09-19")[0]?.month).toBe("2025-09");
  expect(reviewsAfter(calendar, HGX, "2025-09-22")[0]?.month).toBe("2025-12");
});

test("a month without a review is refused with those that have one", () => {
  expect(refusalOf(() => scheduleReview(calendar, EDITIONS[2021], "2025-07")).message).toMatch(
    /March, June, September or December/,
  );
});

test("a December review that takes effect on Thursday 8 January is still to come on Friday 2 January", () => {
  const late = HGX_TEXT.replace(
    "{ from: { weekday: friday, nth: 3 }, tradingDays: 1 }",
    "{ from: month-end, tradingDays: 5 }",
  );
  const [next] = reviewsAfter(calendar, parseRulebook(late, "late.yaml"), "2026-01-02");
  expect(next).toMatchObject({ month: "2025-12", effective: "2026-01-08" });
});
