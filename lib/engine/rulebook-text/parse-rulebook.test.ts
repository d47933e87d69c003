import { expect, test } from "vitest";
import { EDITIONS, HGX, HGX_TEXT, refusalOf } from "@/test/engine/invent-index";
import { describeEdition } from "../methodology/describe-edition";
import { editionOn } from "../rulebook/editions";
import { parseRulebook } from "./parse-rulebook";

const lineOf = (text: string): number => HGX_TEXT.slice(0, HGX_TEXT.indexOf(text)).split("\n").length;

test.each([
  [
    "a percentage for a fraction",
    "atMost: 0.55",
    "atMost: 55",
    /Found 55. Expected at most 1: a share is a fraction.*atMost/,
  ],
  ["a misspelt setting", "onExchanges: *exchanges", "onExchange: *exchanges", /"onExchange"/],
  ["an unknown step", "step: seasoning", "step: aging", /"aging". Allowed here: attribute, market-cap.*entry\.6\.step/],
  ["an impossible date", "from: 2021-05-28", "from: 2021-02-30", /YYYY-MM-DD/],
  ["a setting given twice", "provider: Nasdaq", "name: Again", /unique.*YAML/],
  [
    "two exemptions in one stage",
    "largestKeep: 2 }",
    "largestKeep: 2, largestHeldAt: { count: 1, weight: 0.1 } }",
    /not both/,
  ],
  ["held weights that leave nothing", "count: 2, weight: 0.15", "count: 2, weight: 0.5", /no weight for the other/],
])("%s is refused at its line", (_, right, wrong, message) => {
  const { code, problems = [] } = refusalOf(() => parseRulebook(HGX_TEXT.replace(right, wrong), "mine.yaml"));
  expect(code).toBe("bad-file");
  expect(problems[0]).toMatchObject({ file: "mine.yaml", row: lineOf(right) });
  expect(`${problems[0]?.message} ${problems[0]?.cure}`).toMatch(message);
});

test.each([
  [
    "dates counted in a circle",
    HGX_TEXT.replace("reference: { from: month-end, months: -1 }", "reference: { from: weighting }"),
    /in a circle/,
  ],
  ["two tests with one id", HGX_TEXT.replace("id: top-volume", "id: volume-floor"), /share an id/],
  ["two editions with one id", HGX_TEXT.replace("id: 2018", "id: 2021"), /share an id/],
  ["an alias without an anchor", HGX_TEXT.replace("&exchanges ", ""), /alias/],
  ["an empty file", "", /empty. Expected a set of keys/],
])("%s is refused", (_, text, message) => {
  expect(refusalOf(() => parseRulebook(text, "mine.yaml")).problems?.[0]?.message).toMatch(message);
});

test("the 2021 edition starts on Friday 28 May 2021, and an unknown one is refused", () => {
  expect(["2021-05-27", "2021-05-28"].map((date) => editionOn(HGX, date).id)).toEqual(["2018", "2021"]);
  expect(refusalOf(() => editionOn(HGX, "2025-01-02", "2020")).message).toBe(
    "HGX has no edition 2020. Choose 2018 or 2021.",
  );
});

test("an edition's words are made from its settings, each rule under its own key", () => {
  const rules = describeEdition(EDITIONS[2021]).flatMap((section) => section.rules);
  const texts = Object.fromEntries(rules.map(({ key, text }) => [key, text]));
  expect(Object.keys(texts)).toHaveLength(rules.length);
  expect(texts["staying-market-cap"]).toBe("A market cap of $60m or more.");
  expect(texts["continuing-top-five-weight"]).toMatch(/60% at most.*first trading day of January and July/);
  expect(texts.schedule).toMatch(/one trading day after the third Friday/);
});
