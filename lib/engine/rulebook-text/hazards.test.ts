import { expect, test } from "vitest";
import { exampleRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { refusalOf } from "@/test/engine/invent-index";
import { parseRulebook } from "./parse-rulebook";

const EXAMPLE = exampleRulebook().text();
const problemsOf = (text: string) => refusalOf(() => parseRulebook(text, "mine.yaml")).problems ?? [];
const doubling = (first: string, next: (alias: string) => string): string =>
  Array.from({ length: 60 }, (_, level) => `a${level}: &a${level} ${level ? next(`*a${level - 1}`) : first}`).join(
    "\n",
  );

test.each([
  ["aliases that double at each line", doubling("[x]", (alias) => `[${alias}, ${alias}]`), /200,000 are allowed/],
  ["merges that double at each line", doubling("{ x: 1 }", (alias) => `{ <<: [${alias}, ${alias}] }`), /200,000/],
  ["an alias inside its own anchor", "editions: &all [*all]", /inside its own anchor/],
  ["deep brackets", "[".repeat(100) + "]".repeat(100), /nested more than 24/],
  ["brackets deeper than the stack", "[".repeat(20_000), /stack|Flow sequence/],
  ["a very long text", `# ${"x".repeat(50_000)}`, /50,002 characters, and 50,000/],
  ["a merge of a number", "a: { <<: 1 }", /Merge sources/],
  ["a control code", EXAMPLE.replace("label: Theme", 'label: "\\x01"'), /control code/],
  ["a million months", EXAMPLE.replace("months: 3", "months: 1000000"), /Found 1000000. Expected at most 60/],
  ["an endless notice", EXAMPLE.replace("AfterTradingDays: 5", "AfterTradingDays: 1e9"), /at most 60/],
  ["a billion seats", EXAMPLE.replace("seats: 25", "seats: 1e9"), /at most 100,000/],
  ["an infinite amount", EXAMPLE.replace("500e6", ".inf"), /Found Infinity. Expected a number/],
])("%s is refused", (_, text, message) => {
  expect(problemsOf(text)[0]?.message).toMatch(message);
});

test.each([
  ["  by: market-cap", "  by: price", 'Found "price". Allowed here: market-cap or equal.'],
  ["cap: 0.08", "cap: 8%", 'Found "8%". Expected a number.'],
  ["buffer: 30", "bufer: 30", 'Unrecognized key: "bufer". Allowed here: source, readings, step, seats, buffer'],
  ["{ from: reference }", "{ from: monday }", "Expected month-end, reference, weighting, announcement, effective or"],
  ["nth: 3", "nth: 7", "Allowed here: 1, 2, 3, 4 or -1"],
  ["- *country", "- *contry", "The alias *contry has no anchor above it."],
  ["symbol: MAKERS", "symbol: my index", "capital letters and digits"],
])("%s written as %s names its line and what is allowed", (right, wrong, message) => {
  const row = EXAMPLE.slice(0, EXAMPLE.indexOf(right)).split("\n").length;
  expect(problemsOf(EXAMPLE.replace(right, wrong))).toMatchObject([{ row, message: expect.stringContaining(message) }]);
});

test("a slip in a shared rule is reported once, where it is written", () => {
  const text = EXAMPLE.replace("field: sector", "field: sectors");
  expect(problemsOf(text).map(({ row = 0 }) => text.split("\n")[row - 1]?.trim())).toEqual(["field: sectors"]);
});

test("a missing setting is named", () => {
  expect(problemsOf(EXAMPLE.replace("      by: market-cap\n", ""))).toMatchObject([
    { message: "This is missing. Allowed here: market-cap or equal.", cure: "Add editions.0.weighting.by." },
  ]);
});
