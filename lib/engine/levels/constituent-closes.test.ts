import { expect, test } from "vitest";
import { inventMarket } from "@/test/engine/invent-market";
import { ConstituentCloses } from "./constituent-closes";

test("closes are the same before, during and after a run of days, blanks included", () => {
  const { securities, dates } = inventMarket([
    { symbol: "A", close: { "": 10, "2025-03-03": null, "2025-03-05": 11.5 } },
    { symbol: "LATE", close: { "": null, "2025-04-01": 7, "2025-06-02": null } },
  ]);
  const closes = new ConstituentCloses(securities.map(({ prices }) => prices));
  const on = (day: number) => securities.map(({ prices }) => prices.at("close", day));
  for (const day of [-1, ...dates.keys(), 5, 5, 6, 7, 3])
    expect(closes.upTo(day).map((row) => [...row])).toEqual([on(day - 1), on(day)]);
});
