import { expect, test } from "vitest";
import { parse } from "yaml";
import { canonicalJson } from "@/lib/core/hash";
import { exampleRulebook, shippedRulebook, shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { nextEditionText, withEdition } from "../rulebook-text/amend-text";
import { withEditionSetting, withEntryScreen } from "../rulebook-text/edit-edition";
import { parseRulebook } from "../rulebook-text/parse-rulebook";
import { editionOn, lastEdition } from "../rulebook/editions";
import type { Edition } from "../rulebook/schema";
import { compareEditions, rulesOfEdition } from "./compare-editions";

const NEXT = { id: "next", source: "A vote" };
const EXAMPLE = exampleRulebook().text();
const editionOf = (text: string): Edition => lastEdition(parseRulebook(text, "test"));
const differences = (text: string, from: string | RegExp, to: string) =>
  compareEditions(editionOf(text), editionOf(text.replace(from, to)));

function startOf(symbol: string): string {
  const { rulebook, text } = shippedRulebook(symbol);
  return nextEditionText(text(), lastEdition(rulebook).id, NEXT);
}

test("a changed limit is told in the words of the Rules screen, once", () => {
  expect(differences(EXAMPLE, "atLeast: 1e6", "atLeast: 2.5e6")).toEqual([
    {
      section: "To enter",
      label: "Traded value",
      before: "$1m or more traded a day, on average over three months or since listing.",
      after: "$2.5m or more traded a day, on average over three months or since listing.",
    },
  ]);
});

test("a rule that is added or dropped has one side", () => {
  const screen = "{ id: price, label: Price, step: price, under: 5000, source: Mine }";
  const [before, after] = [editionOf(EXAMPLE), editionOf(withEntryScreen(EXAMPLE, screen))];
  const words = expect.stringContaining("price under $5,000");
  expect(compareEditions(before, after)).toMatchObject([{ label: "Price", before: null, after: words }]);
  expect(compareEditions(after, before)).toMatchObject([{ label: "Price", before: words, after: null }]);
});

test("what the words leave out gets a line of its own", () => {
  expect(differences(startOf("HGX"), "equalValues: mean-rank", "equalValues: lowest-rank")).toEqual([
    { section: "Settings", label: "Replacement, equal values", before: "mean-rank", after: "lowest-rank" },
  ]);
  const edition = editionOf(EXAMPLE);
  expect(compareEditions(edition, { ...edition, entry: edition.entry.toReversed() })).toMatchObject([
    { label: "Entry, order", after: "Traded value, Market cap, Security type, Country, Theme" },
  ]);
});

test("the edition's own name, date and source are no difference", () => {
  const renamed = withEditionSetting(withEditionSetting(EXAMPLE, "id", "second"), "source", "Elsewhere: here");
  expect(editionOf(renamed)).toMatchObject({ id: "second", source: "Elsewhere: here" });
  expect(compareEditions(editionOf(EXAMPLE), editionOf(renamed))).toEqual([]);
});

/** The value with each of its numbers, switches and lists altered in turn. */
function* variants(value: unknown): Generator<unknown> {
  if (typeof value === "boolean") yield !value;
  else if (typeof value === "number") yield value === 1 ? 2 : 1;
  else if (typeof value === "string" && /^[\d.]+$/.test(value)) yield String(Number(value) * 1.00001);
  else if (Array.isArray(value)) {
    if (value.length > 1) yield value.slice(1);
    for (const [at, item] of value.entries()) for (const other of variants(item)) yield value.with(at, other);
  } else if (typeof value === "object" && value !== null)
    for (const [key, item] of Object.entries(value))
      for (const other of variants(item)) yield { ...value, [key]: other };
}

test.each(["HGX", "OFIN", "IPAVE", "DYI", "ILH"])("no change to a setting of %s goes untold", (symbol) => {
  const edition = rulesOfEdition(lastEdition(shippedRulebook(symbol).rulebook));
  const changed = [...variants(edition)].filter((each) => canonicalJson(each) !== canonicalJson(edition));
  expect(changed.length).toBeGreaterThan(10);
  for (const variant of changed) {
    const told = compareEditions(edition, variant as Edition);
    expect(told.filter(({ before, after }) => before !== after)).not.toEqual([]);
  }
});

test("any index's next edition starts as its last, and leaves the earlier ones alone", () => {
  for (const { rulebook, text } of shippedRulebooks()) {
    const draft = nextEditionText(text(), lastEdition(rulebook).id, NEXT);
    expect(compareEditions(lastEdition(rulebook), editionOf(draft))).toEqual([]);
    const amended = parseRulebook(withEdition(text(), draft, "2027-03-01"), rulebook.symbol);
    expect({ ...amended, editions: amended.editions.slice(1) }).toEqual(rulebook);
    expect(editionOn(amended, "2027-02-28").id).toBe(lastEdition(rulebook).id);
    expect(editionOn(amended, "2027-03-01")).toMatchObject(NEXT);
  }
});

test("an only edition keeps its comments, unless its source is shared", () => {
  expect(nextEditionText(EXAMPLE, "first", NEXT)).toContain("# Who may enter.");
  const shared = EXAMPLE.replace("source: Worked example", "source: &all Worked example").replace(
    "source: Theme",
    "source: *all",
  );
  expect(editionOf(nextEditionText(shared, "first", NEXT)).entry[0]!.source).toBe("Worked example");
});

test("the longest rulebook has room for all its editions", () => {
  let text = shippedRulebook("HGX").text();
  for (let number = 1; number <= 18; number += 1) {
    const draft = withEditionSetting(startOf("HGX"), "id", `e${number}`).replace("cap: 0.15", `cap: 0.${15 + number}`);
    text = withEdition(text, draft, `${2030 + number}-01-02`);
  }
  expect(parseRulebook(text, "HGX").editions).toHaveLength(20);
});

test.each(["entry: []", "entry: [{ id: a }]", "entry:\n    - id: a\n      label: A # Kept"])(
  "a screen is added to %j",
  (entry) => {
    const text = withEntryScreen(`editions:\n  - ${entry}\n    tests: []\n`, "{ id: b }");
    expect(parse(text).editions).toMatchObject([{ entry: expect.arrayContaining([{ id: "b" }]), tests: [] }]);
  },
);
