import { expect, test } from "vitest";
import { parse } from "yaml";
import { readSettings } from "@/components/calculation/rulebook-drafts/read-settings";
import { copyText, replaceSpan, withTopLevel } from "@/lib/engine/rulebook-text/edit-text";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { exampleRulebook, shippedRulebook, shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";

const EXAMPLE = exampleRulebook().text();

test("the example's thresholds are named by their rules, as they are written", () => {
  const fields = readSettings(EXAMPLE)?.thresholds.map(({ section, label, written }) => [section, label, written]);
  expect(fields).toEqual([
    ["Eligibility", "Market cap, at least", "500e6"],
    ["Eligibility", "Traded value, months", "3"],
    ["Eligibility", "Traded value, at least", "1e6"],
    ["Retention", "Market cap, at least", "400e6"],
    ["Selection", "places", "25"],
    ["Selection", "buffer rank", "30"],
    ["Weighting", "cap", "0.08"],
    ["Weighting", "floor", "0.01"],
    ["Checks", "Largest member, how many", "1"],
    ["Checks", "Largest member, at most", "0.12"],
  ]);
});

test("a field changes its own characters and no others", () => {
  const { text } = shippedRulebook("HGX");
  const cap = readSettings(text())?.thresholds.find(({ label }) => label === "stage 2, cap");
  expect(cap?.section).toBe("Weighting, 2021 edition");
  expect(replaceSpan(text(), cap!.span, "0.1")).toBe(text().replace("cap: 0.08, largestKeep", "cap: 0.1, largestKeep"));
});

test.each(["Mine: #1", "", "ends in a space ", "true", "12", '"quoted", [listed]'])("the name can be %j", (name) => {
  for (const text of [EXAMPLE, "name:\nsymbol: A", "name: >-\n  Folded\nsymbol: A", '{ "name": "x", "symbol": "A" }'])
    expect(parse(withTopLevel(text, "name", name))).toEqual({ ...parse(text), name });
});

test("broken YAML has no fields", () => {
  expect(readSettings("editions: [")).toBeNull();
});

test("a copy of any index has its rules, and none of its symbols or family", () => {
  for (const { rulebook, text } of shippedRulebooks()) {
    const { format, description, editions } = rulebook;
    const copy = parseRulebook(copyText(text(), "MINE", "My index"), rulebook.symbol);
    expect(copy).toEqual({ format, symbol: "MINE", name: "My index", description, editions });
  }
});

test("a list of values is a field too, at the place where it is written", () => {
  expect(readSettings(shippedRulebook("OFIN").text())?.lists.map(({ label, values }) => [label, values?.[0]])).toEqual([
    ["Exchange, one of", "NASDAQ"],
    ["Security type, one of", "common"],
    ["Industry, starting with", "3020"],
  ]);
});

test("a label does not repeat a word that its rule's name ends with", () => {
  const labels = readSettings(shippedRulebook("HGX").text())?.thresholds.map(({ label }) => label);
  expect(labels).toContain("Volume of the heaviest, how many");
  expect(labels).toContain("Volume floor, lightest, at least");
});
