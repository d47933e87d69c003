import { expect, test } from "vitest";
import { exampleRulebook, shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { withEntryScreen } from "../rulebook-text/edit-edition";
import { parseRulebook } from "../rulebook-text/parse-rulebook";
import { lastEdition } from "../rulebook/editions";
import { displayEdition } from "./display-words";

test("no shipped edition is shown in the words of the stored record", () => {
  const sections = shippedRulebooks().flatMap(({ rulebook }) => rulebook.editions.flatMap(displayEdition));
  const texts = sections.flatMap(({ title, rules }) => [title, ...rules.map(({ text }) => text)]);
  expect(texts).toContain("Constraint checks");
  expect(texts.filter((text) => /member|\bseat|\bwalk|\btest|notice|reviewed|stay in/i.test(text))).toEqual([]);
});

test("what the author typed keeps its words", () => {
  const screen = "{ id: club, label: Member firms, step: attribute, field: tags, oneOf: [seats], source: A vote }";
  const [entry] = displayEdition(lastEdition(parseRulebook(withEntryScreen(exampleRulebook().text(), screen), "test")));
  expect(entry!.rules.at(-2)).toMatchObject({ label: "Member firms", text: expect.stringContaining("seats") });
});
