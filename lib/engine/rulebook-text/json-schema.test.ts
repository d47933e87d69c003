import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { GET } from "@/app/api/v1/rulebook.schema.json/route";
import { exampleRulebook, shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { rulebookJsonSchema } from "./json-schema";

const DOCS = readFileSync(new URL("../../../docs/rulebooks.md", import.meta.url), "utf8");
const read = (text: string): unknown => parse(text, { merge: true, maxAliasCount: -1 });

test("the served schema takes every rulebook as it is written, and refuses slips", async () => {
  const served = z.fromJSONSchema(await GET().json());
  const refused = [exampleRulebook(), ...shippedRulebooks()].filter(
    ({ text }) => !served.safeParse(read(text())).success,
  );
  expect(refused.map(({ rulebook }) => rulebook.symbol)).toEqual([]);

  const takes = (right: string, wrong: string): boolean =>
    served.safeParse(read(exampleRulebook().text().replace(right, wrong))).success;
  // Parsing turns figures into strings, and a schema of that form would take the first of these.
  expect(takes("cap: 0.08", 'cap: "0.08"')).toBe(false);
  expect(takes("cap: 0.08", "cap: 8")).toBe(false);
  expect(takes("buffer: 30", "bufer: 30")).toBe(false);
  expect(takes("step: ranked", "step: best")).toBe(false);
});

function namesIn(schema: unknown): { keys: string[]; steps: string[] } {
  if (schema === null || typeof schema !== "object") return { keys: [], steps: [] };
  const { properties = {} } = schema as { properties?: Record<string, { const?: string }> };
  const below = Object.values(schema).map(namesIn);
  return {
    keys: [...Object.keys(properties), ...below.flatMap(({ keys }) => keys)],
    steps: [properties.step?.const ?? properties.measure?.const ?? [], ...below.map(({ steps }) => steps)].flat(),
  };
}

test("every step and key is in the docs", () => {
  const { keys, steps } = namesIn(rulebookJsonSchema());
  expect(steps).toEqual(expect.arrayContaining(["seasoning", "sector-tiers", "top-volume", "price-change"]));
  expect(keys).toContain("largestHeldAt");
  expect([...new Set([...steps, ...keys])].filter((name) => !DOCS.includes(`\`${name}\``))).toEqual([]);
});
