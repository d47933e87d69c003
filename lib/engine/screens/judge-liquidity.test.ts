import { expect, test } from "vitest";
import { basisOf, type ReviewScene, type Scored } from "@/test/engine/invent-review";
import type { Finding } from "./finding";
import { judgeCondition } from "./judge-condition";

// Its six months start on 27 February and have 125 trading days. Its three start on 27 May and have 64.
const DATE = "2025-08-26";

function judge(id: string, stock: Partial<Scored>, scene: ReviewScene = {}): Finding {
  const basis = basisOf("IPAVE", [{ symbol: "X", ...stock }, { symbol: "OTHER" }], { from: "2025-02-03", ...scene });
  const screen = basis.edition.entry.find((each) => each.id === id)!;
  return judgeCondition(screen, basis, basis.market.require("X", DATE), { date: DATE, measuredOn: DATE });
}

const listedOn = (date: string): Partial<Scored> => ({ listed_on: null, close: { [date]: 10 } });

test("traded value passes on its limit, and is exact for any close", () => {
  expect(judge("traded-value", {})).toMatchObject({ outcome: "pass", value: "1000000" });
  expect(judge("traded-value", { close: 9.999999 })).toMatchObject({ outcome: "fail", value: "999999.9" });
  expect(judge("traded-value", { close: 0.07, volume: 3 }).value).toBe("0.21");
});

test("traded value reads only its six months", () => {
  const volume = { "": 9e9, "2025-02-27": 125, "2025-02-28": 0, "2025-08-27": 9e9 };
  expect(judge("traded-value", { volume }).value).toBe("10");
});

test("a day that the security misses counts, and a gap in the data does not", () => {
  const close = { "": 10, "2025-06-02": null, "2025-06-03": 10 };
  expect(judge("traded-value", { close }).value).toBe("992000");
  expect(judge("traded-value", {}, { gaps: ["2025-06-02"] }).value).toBe("1000000");
  expect(judge("days-traded", {}, { gaps: ["2025-06-02"] }).found).toContain("124 of 124 days");
});

test("a new listing is averaged since it listed", () => {
  expect(judge("traded-value", listedOn("2025-08-01")).value).toBe("1000000");
});

test("days traded must be 90%", () => {
  const idleFrom = (date: string) => judge("days-traded", { volume: { "": 1, [date]: 0 } });
  expect(idleFrom("2025-08-11")).toMatchObject({ outcome: "pass", value: "0.904" });
  expect(idleFrom("2025-08-08")).toMatchObject({ outcome: "fail", value: "0.896" });
});

test("a new listing needs three whole months, and is judged on those", () => {
  expect(judge("days-traded", listedOn("2025-05-23"))).toMatchObject({
    outcome: "pass",
    found: "64 of 64 days (100.0%)",
  });
  expect(judge("days-traded", listedOn("2025-05-27")).outcome).toBe("fail");
});

test("blank volumes are unknown only where they could change the outcome", () => {
  const volume = { "": 200_000, "2025-07-01": null };
  expect(judge("traded-value", { volume }).outcome).toBe("pass");
  expect(judge("traded-value", { volume, close: 1 }).outcome).toBe("unknown");
  expect(judge("days-traded", { volume }).outcome).toBe("unknown");
  expect(judge("days-traded", { volume: { "": 0, "2025-08-25": null } }).outcome).toBe("fail");
});
