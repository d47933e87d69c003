import { expect, test } from "vitest";
import { exampleRulebook, shippedRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { refusalOf } from "@/test/engine/invent-index";
import { parseRulebook } from "./parse-rulebook";

const EXAMPLE = exampleRulebook().text();
const TIERED = shippedRulebook("DHD").text();
const SELECTION = "      source: Selection\n";
const withSelection = (lines: string): [string, string] => [SELECTION, `${SELECTION}      ${lines}\n`];
const ranks = (from: number, to: number): string =>
  `group: [{ id: size, label: Size, step: size-ranks, from: ${from}, to: ${to}, source: x }]`;

type Case = [name: string, edit: [right: string, wrong: string], onLineWith: string, message: string];

function expectProblem(text: string, [, [right, wrong], onLineWith, message]: Case): void {
  const edited = text.replace(right, wrong);
  const [problem] = refusalOf(() => parseRulebook(edited, "mine.yaml")).problems ?? [];
  expect(problem?.message).toContain(message);
  expect(edited.split("\n")[problem!.row! - 1]).toContain(onLineWith);
}

// prettier-ignore
test.each<Case>([
  ["too few places for the cap", ["cap: 0.08", "cap: 0.03"], "cap: 0.03", "25 places under a cap of 0.03 hold only 0.75 of the index. That cap needs 34 places"],
  ["too few places for a later stage", ["floor: 0.01", "floor: 0.01\n        - { cap: 0.02, largestKeep: 2 }"], "largestKeep", "25 places are too few for a cap of 0.02 on all but the largest 2. That cap needs 44 places"],
  ["too many places for the floor", ["floor: 0.01", "floor: 0.05"], "floor: 0.05", "25 places on a floor of 0.05 come to 1.25"],
  ["a floor above the cap", ["floor: 0.01", "floor: 0.09"], "floor: 0.09", "The floor of 0.09 is above the cap of 0.08"],
  ["a buffer inside the places", ["buffer: 30", "buffer: 20"], "buffer: 20", "A buffer of 20 is inside the 25 places"],
  ["more places than the universe", withSelection("largest: 20"), "seats: 25", "There are 25 places, but the group holds 20"],
  ["more places than the ranks", withSelection(ranks(11, 30)), "seats: 25", "There are 25 places, but the group holds 20"],
  ["ranks beyond the universe", withSelection(`largest: 100\n      ${ranks(101, 200)}`), "from: 101", "Ranks start at 101, but only 100"],
  ["ranks that run backwards", withSelection(ranks(90, 10)), "from: 90", "Ranks run from 90 to 10"],
  ["a limit under equal weight", ["atMost: 0.12", "atMost: 0.03"], "atMost: 0.03", "The heaviest 1 of 25 constituents weigh at least 0.04, so a limit of 0.03"],
  ["a count above the places", ["step: top-weight, count: 1, atMost: 0.12", "step: count, atLeast: 30, changeUnder: { parts: 1, of: 3 }, baseline: launch-until-reset"], "atLeast: 30", "needs 30 constituents, but there are 25 places"],
  ["equal weights with caps", ["by: market-cap", "by: equal"], "stages:", "Equal weights take no capping stages"],
  ["whole shares of too little", ["by: market-cap", "by: market-cap\n      notional: index-value\n      wholeShares: true\n      launchNotional: 100"], "launchNotional", "a notional of 100"],
  ["a sector that does not exist", ["[Industrials,", "[Industry,"], "[Industry,", '"Industry". Allowed here: Basic Materials, Consumer Discretionary'],
  ["two screens that exclude each other", ["field: country, oneOf: [US]", "field: sector, oneOf: [Technology]"], "[Technology]", "the sector Technology, which another screen rules out"],
  ["a value both required and barred", ["field: country, oneOf: [US]", "field: type, noneOf: [common]"], "oneOf: [common]", "the type common, which another screen rules out"],
  ["a month named twice", ["[6, 12]", "[6, 6]"], "[6, 6]", "Month 6 is named twice"],
  ["weights before the reference", ["{ from: reference }", "{ from: reference, tradingDays: -1 }"], "reference: {", "the reference date, 30 May 2025, is after the weighting date, 29 May 2025"],
  ["an announcement before its weights", ["tradingDays: -5", "tradingDays: -20"], "announcement:", "is before the weighting date, 30 May 2025"],
  ["an announcement after the change", ["tradingDays: -5", "tradingDays: 1"], "effective: {", "the effective date, 23 Jun 2025, is not after the announcement date, 24 Jun 2025"],
  ["share counts from the future", ["by: market-cap", "by: market-cap\n      sharesOn: { from: effective }"], "sharesOn", "the share count date, 23 Jun 2025, is after"],
  ["a long chain of dates", ["{ from: month-end, months: -1 }", "{ from: month-end, months: -12, sameDayMonths: -12, tradingDays: -260 }"], "reference: {", "from 12 months before that month"],
  ["no rules for earlier days", ["- id: first", "- id: first\n    from: 2025-01-02"], "editions:", "Leave it out of the first"],
])("%s", (...each) => expectProblem(EXAMPLE, each));

// prettier-ignore
test.each<Case>([
  ["tiers that do not add to one", ["weight: 0.6", "weight: 0.7"], "weight: 0.7", "The tiers weigh 0.4 and 0.7, 1.1 in all"],
  ["tiers by market cap", ["by: equal", "by: market-cap"], "by: market-cap", "expected `by: equal`"],
  ["tiers larger than the universe", ["largest: 2000", "largest: 29"], "seats:", "There are 30 places, but the group holds 29"],
])("%s", (...each) => expectProblem(TIERED, each));

test("settings at the very limit stand", () => {
  const tight = EXAMPLE.replace("cap: 0.08", "cap: 0.04")
    .replace("floor: 0.01", "floor: 0.04")
    .replace("atMost: 0.12", "atMost: 0.04")
    .replace(...withSelection("largest: 25"));
  expect(parseRulebook(tight, "mine.yaml").editions[0]?.weighting.stages).toEqual([{ cap: "0.04", floor: "0.04" }]);
});
