import { describe, expect, test } from "vitest";
import { Decimal } from "@/lib/core/decimal";
import { refusalOf } from "@/test/engine/invent-index";
import { action } from "@/test/engine/invent-market";
import {
  basisOf,
  bySize,
  nameAt,
  places,
  preview,
  symbolsOf,
  type ReviewScene,
  type Scored,
} from "@/test/engine/invent-review";
import { previewDates } from "./rebalance";

function builders(count: number, odd: Scored[] = [], scene: ReviewScene = {}) {
  const traits = { tags: ["infra-materials"], free_float: "1", us_revenue_share: "1" };
  const stocks = [...bySize(count), ...odd].map((stock) => ({ ...traits, ...stock }));
  return basisOf("IPAVE", stocks, { from: "2025-02-03", ...scene });
}

const banks = (count: number, factors: Scored["factors"]) => bySize(count, () => ({ tags: ["banking"], factors }));

describe("IPAVE", () => {
  const basis = builders(125);

  test("a member ranked 120 takes the last newcomer's seat, and one ranked 121 leaves", () => {
    const result = preview(basis, places(120, 121));
    expect(symbolsOf(result)).toEqual([...places(1, 99), nameAt(120)]);
    expect(result.change).toMatchObject({ removes: ["S0121@2025-02-03"], reweights: [{ symbol: "S0120" }] });
  });

  test("judgment includes, excludes and postpones", () => {
    const overrides = [
      { symbol: "S0125", decision: "include" },
      { symbol: "S0001", decision: "exclude" },
      { symbol: "S0002", decision: "postpone" },
    ] as const;
    expect(symbolsOf(preview(basis, ["S0001"], { overrides: [...overrides] }))).toEqual([...places(3, 101), "S0125"]);
  });

  test("members have looser limits, and no blank removes one", () => {
    const odd: Scored[] = [
      { symbol: "BLANK", free_float: null },
      { symbol: "DEAR", close: 10_000 },
      { symbol: "FOREIGN", us_revenue_share: "0.5" },
      { symbol: "SMALL", shares: 24e6 },
      { symbol: "THIN", volume: 70_000 },
    ];
    const names = odd.map(({ symbol }) => symbol);
    // One market for all three, so that each has to tell its universe from the one remembered.
    const mixed = builders(34, [...odd, { symbol: "OUT", us_revenue_share: "0.4" }]);
    expect(symbolsOf(preview(mixed))).toEqual(places(1, 34));
    const kept = preview(mixed, [...names, "OUT"]);
    expect(symbolsOf(kept)).toEqual([...places(1, 34), ...names].sort());
    expect(kept.warnings).toEqual(["“Free float” is unknown for 1 member, kept: BLANK."]);
    expect(symbolsOf(preview({ ...mixed, assumptions: { free_float: "1" } }))).toEqual(["BLANK", ...places(1, 34)]);
  });

  test("one that delists by the weighting date has no rank, and gaps in the data are reported", () => {
    const leaving = builders(35, [], { actions: [action("2025-08-28", "S0001", "delisting")], gaps: ["2025-03-28"] });
    expect(symbolsOf(preview(leaving))).toContain("S0001");
    const result = preview(leaving, [], { dates: { ...previewDates(leaving, "2025-08-28"), reference: "2025-08-26" } });
    expect(symbolsOf(result)).toEqual(places(2, 35));
    expect(result.warnings).toEqual([expect.stringMatching(/no prices at all on 28 Mar/)]);
  });
});

test("an Intellidex member that delists after the reference date stays in the result", () => {
  const basis = basisOf("DHD", banks(30, { model_score: 1 }), {
    actions: [action("2025-08-27", "S0001", "delisting")],
  });
  const result = preview(basis, [], { dates: { ...previewDates(basis, "2025-08-28"), reference: "2025-08-26" } });
  expect(symbolsOf(result)).toEqual(places(1, 30));
  expect(result.warnings.join()).toContain("S0001 leaves the market");
});

describe("bad input", () => {
  test.each([
    ["too few for the cap", () => builders(33), /33 members: they need at least 34/],
    [
      "too few for a tier",
      () => basisOf("DHD", banks(8, { model_score: 1 })),
      /only 8 securities.* 22 seats of the smaller/,
    ],
    [
      "a blank score column",
      () => basisOf("DHD", banks(40, { model_score: null })),
      /None of the 40 securities .* usable score/,
    ],
    [
      "an empty group",
      () => basisOf("DZC", banks(40, {})),
      /Of 40 listed securities .* none is left for the index. The last 40 stop at “Industry”/,
    ],
    ["no sectors", () => basisOf("DYI", banks(40, {})), /None of the 40 securities .* both a sector and a score/],
    ["no style factors", () => basisOf("ILH", banks(40, {})), /The last 40 stop at “Style”/],
    ["a blank field", () => builders(0, [{ symbol: "X", us_revenue_share: null }]), /us_revenue_share for 1\./],
    ["a short history", () => builders(40, [], { from: "2025-06-02" }), /do not reach back six months/],
  ])("%s is refused with the numbers", (_, basis, message) => {
    expect(refusalOf(() => preview(basis())).message).toMatch(message);
  });

  test("index shares that round to zero are a warning", () => {
    const stocks = [
      ...banks(29, { model_score: 1 }),
      { symbol: "DEAR", tags: ["banking"], close: 7e5, factors: { model_score: 1 } },
    ];
    const { warnings } = preview(basisOf("DHD", stocks), [], { indexValue: new Decimal(1e6) });
    expect(warnings).toEqual([expect.stringContaining("DEAR round to zero")]);
  });

  test("missing factor columns are a warning with the coverage", () => {
    const { warnings } = preview(
      basisOf("ILH", banks(100, { forward_pe: 10, sales_growth: 0.1, return_on_equity: 0.1 })),
    );
    expect(warnings).toEqual([
      expect.stringMatching(
        /not the provider's. The scores cover 20% .* under half. The data has no .*estimate changes/,
      ),
      expect.stringMatching(/style factors cover 20% .* The data has no long_term_growth/),
    ]);
  });
});
