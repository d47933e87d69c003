import { describe, expect, test } from "vitest";
import { indexOf, inventBasis, THURSDAY_10_JULY, type Scene } from "@/test/engine/invent-index";
import { alike, type Invented } from "@/test/engine/invent-market";
import { checkIndex } from "./check-index";

type Options = Scene & { date?: string; baselineCount?: number };

function check(
  id: string,
  members: Invented[],
  { date = THURSDAY_10_JULY, baselineCount = members.length, ...scene }: Options = {},
) {
  const basis = inventBasis(members, scene);
  return checkIndex(basis, { ...indexOf(basis, members, date), baselineCount }).checks.find((each) => each.id === id)!;
}

describe("weights", () => {
  test("25% and 60% exactly are within the limits", () => {
    expect(check("single-weight", [...alike(12), { symbol: "A", shares: 400e6 }])).toMatchObject({
      status: "pass",
      value: "0.25",
      near: true,
    });
    expect(check("top-five-weight", [...alike(14), { symbol: "A", shares: 1100e6 }])).toMatchObject({
      status: "pass",
      value: "0.6",
    });
  });

  test("a breach binds on Thursday 2 January and Tuesday 1 July, and not the day after", () => {
    const on = (date: string) => check("single-weight", [...alike(12), { symbol: "A", shares: 400e6 + 1 }], { date });
    expect(["2025-01-02", "2025-07-01", "2025-07-02"].map(on).map(({ status, binding }) => [status, binding])).toEqual([
      ["breach", undefined],
      ["breach", undefined],
      ["breach", false],
    ]);
  });

  test("a foreign or blank country counts as non-US, unless there is a surveillance agreement", () => {
    const foreign: Invented[] = [
      { symbol: "A", country: "IE", surveillance_agreement: "no" },
      { symbol: "B", country: null },
      { symbol: "C", country: "CA", surveillance_agreement: "yes" },
    ];
    const result = check("non-us-weight", [...alike(7), ...foreign]);
    expect(result).toMatchObject({ status: "breach", value: "0.2", contributors: [{ symbol: "A" }, { symbol: "B" }] });
    expect(result.notes).toEqual(["The data has a blank for B, which counts against the index."]);
  });

  test("$75m exactly is large enough", () => {
    const withOne = (shares: number) =>
      check("market-cap-coverage", [...alike(9, { shares: 7.5e6 }), { symbol: "A", shares }]).status;
    expect([withOne(7.5e6), withOne(7.5e6 - 1)]).toEqual(["pass", "breach"]);
  });

  test("two of 25 without options leave exactly 92%, and two of 11 under 82%", () => {
    const without: Invented[] = [
      { symbol: "A", options: "no" },
      { symbol: "B", options: null },
    ];
    expect(check("options-weight", [...alike(23), ...without])).toMatchObject({ status: "pass", value: "0.92" });
    expect(check("options-count", [...alike(9), ...without]).status).toBe("breach");
  });
});

test.each([
  [9, 9, "pass"],
  [8, 9, "breach"],
  [13, 18, "pass"],
  [12, 18, "breach"],
  [23, 18, "pass"],
  [24, 18, "breach"],
  [13, 19, "pass"],
  [9, 6, "breach"],
])("%i members from a baseline of %i: %s", (count, baselineCount, status) => {
  expect(check("count", alike(count), { baselineCount }).status).toBe(status);
});

describe("volumes", () => {
  const inJune = (total: number) => ({ "": 100_000, "2025-06-01": total / 20 });

  test("the lightest 5% need 500,000 a month, and the others 600,000", () => {
    const floor = (shares: number, june: number) =>
      check("volume-floor", [...alike(9, { shares: 190e6 }), { symbol: "A", shares, volume: inJune(june) }]);
    expect(floor(90e6, 500_000)).toMatchObject({ status: "pass", value: "500000", limit: "500000" });
    expect(floor(90e6, 499_980).status).toBe("breach");
    expect(floor(90e6 + 1, 599_980)).toMatchObject({ status: "breach", limit: "600000" });
    expect(floor(90e6 + 1, 600_000).status).toBe("pass");
  });

  test.each([
    [10, 3],
    [11, 4],
    [13, 4],
    [14, 5],
    [30, 5],
  ])("of %i members, the heaviest %i are averaged", (count, heaviest) => {
    expect(check("top-volume", alike(count)).contributors).toHaveLength(heaviest);
  });

  test("the average is a sixth of the half year, whatever its months", () => {
    const top = (june: number) =>
      check("top-volume", [...alike(9), { symbol: "A", shares: 200e6, volume: { "": 0, "2025-06-01": june / 20 } }]);
    expect(top(7_500_000)).toMatchObject({ status: "pass", value: "1250000" });
    expect(top(7_499_980).status).toBe("breach");
  });

  test("a member's blanks count against the index, but too short a history leaves the test unknown", () => {
    expect(check("volume-floor", [...alike(9), { symbol: "A", volume: null }])).toMatchObject({
      status: "breach",
      notes: [expect.stringContaining("missing for A")],
    });
    expect(check("volume-floor", alike(10), { from: "2025-01-03" })).toMatchObject({ status: "unknown", value: null });
  });
});

test("gaps and carried prices are reported", () => {
  const members = [...alike(9), { symbol: "A", close: { "": 10, "2025-07-09": null } }];
  const basis = inventBasis(members, { gaps: ["2025-05-14"] });
  expect(checkIndex(basis, indexOf(basis, members)).warnings).toEqual([
    expect.stringContaining("14 May 2025"),
    "The price of A (last close 8 Jul 2025) is carried from an earlier day.",
  ]);
});
