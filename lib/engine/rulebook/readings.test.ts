import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shippedRulebooks } from "@/lib/server/rulebooks/rulebook-files";

const DOCS = readFileSync(new URL("../../../docs/readings.md", import.meta.url), "utf8");

interface Reading {
  /** As the docs name it: `stayingIn.pending-deal.onFailure`. A rule in a list goes by its id. */
  setting: string;
  exists: boolean;
}

function readingsIn(rule: unknown, path: string[]): Reading[] {
  if (Array.isArray(rule)) return rule.flatMap((item) => readingsIn(item, [...path, item?.id]));
  if (rule === null || typeof rule !== "object") return [];
  const { readings = {}, ...settings } = rule as { readings?: object };
  return [
    ...Object.keys(readings).map((key) => ({ setting: [...path, key].join("."), exists: key in settings })),
    ...Object.entries(settings).flatMap(([key, value]) => readingsIn(value, [...path, key])),
  ];
}

const readings = shippedRulebooks().flatMap(({ rulebook }) =>
  rulebook.editions.flatMap((edition) => readingsIn(edition, [])),
);

test("every reading names a setting of its own rule", () => {
  expect(readings).toContainEqual({ setting: "tests.count.baseline", exists: true });
  expect(readings.filter(({ exists }) => !exists)).toEqual([]);
});

test("every reading is in the docs", () => {
  expect(readings.filter(({ setting }) => !DOCS.includes(`\`${setting}\``))).toEqual([]);
});
