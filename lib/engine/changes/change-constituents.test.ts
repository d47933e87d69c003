import { describe, expect, test } from "vitest";
import { indexOf, inventBasis, refusalOf, type Scene } from "@/test/engine/invent-index";
import { action, alike, type Invented } from "@/test/engine/invent-market";
import { rankCandidates } from "../replacement/candidate-ranking";
import { changeConstituents, findNewcomer, findRemoval } from "./change-constituents";
import { departuresOf } from "./departures";

const OUTSIDERS: Invented[] = [
  { symbol: "BEST", close: 20, shares: 50e6 },
  { symbol: "NEXT" },
  { symbol: "HUGE", shares: 400e6 },
  { symbol: "ADR", type: "adr" },
  { symbol: "GONE", close: { "": 10, "2025-07-01": null }, icb: "50101030" },
  { symbol: "REUSED" },
];
const actions = [action("2025-07-01", "GONE", "delisting"), action("2025-07-01", "REUSED", "delisting")];

function change(remove: string | null, add: string | null, edition?: Scene["edition"], count = 10) {
  const basis = inventBasis([...alike(count), ...OUTSIDERS], { edition, actions });
  const index = indexOf(basis, alike(count));
  const removed = remove ? findRemoval(basis, index, remove) : null;
  const result = changeConstituents(basis, index, removed, add ? findNewcomer(basis, index, add) : null);
  return { ...result, departures: departuresOf(basis.edition, result, rankCandidates(basis, index, removed)) };
}

test("one of ten equals for another of the same value turns over 10%", () => {
  expect(change("M01", "BEST")).toMatchObject({
    turnover: "0.1",
    change: { removes: ["M01@2024-12-02"], adds: [{ symbol: "BEST", indexShares: "50000000" }], reweights: [] },
  });
  expect(
    change("M01", "BEST")
      .rows.slice(0, 3)
      .map(({ symbol, change }) => `${symbol} ${change}`),
  ).toEqual(["BEST 0.1", "M01 -0.1", "M02 0"]);
});

test("a member that has gone can still be replaced, even where its symbol trades on", () => {
  expect(change("GONE", "BEST").constituents).toHaveLength(11);
  expect(change("REUSED", "BEST").removed?.id).toBe("REUSED@2024-12-02");
});

test.each([
  ["NEXT", null, /NEXT is not a constituent/],
  ["M01", "M02", /M02 is a constituent already/],
  ["M01", "GONE", /GONE is not listed/],
  ["NONE", null, /NONE is not in the market data/],
])("removing %s for %s is refused", (remove, add, message) => {
  expect(refusalOf(() => change(remove, add)).message).toMatch(message);
});

describe("departures from the rulebook", () => {
  test("the walk's own choice has none", () => {
    expect(change("M01", "BEST").departures).toEqual([]);
  });

  test("another candidate is one, and an ineligible one says why", () => {
    expect(change("M01", "NEXT").departures).toEqual(["The walk selects BEST, not NEXT."]);
    expect(change("M01", "ADR").departures[1]).toBe("ADR is not eligible. Security type: depositary receipt.");
  });

  test("each limit passed is named once: $4bn and four of $1bn, in $13bn", () => {
    expect(change("M01", "HUGE").departures.slice(1)).toEqual([
      "Largest member would be 30.77%, over the limit of 20%.",
      "Top five would be 61.54%, over the limit of 55%.",
    ]);
  });

  test("a bare removal departs under 2018, or where it breaches a continuing test", () => {
    expect(change("M01", null).departures).toEqual([]);
    expect(change("M01", null, 2018).departures).toEqual([
      expect.stringContaining("requires that a deleted member is replaced"),
    ]);
    expect(change("M01", null, 2021, 9).departures).toContain("Member count would be 8, under the minimum of 9.");
  });
});
