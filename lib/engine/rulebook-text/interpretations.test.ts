import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import type { Rulebook } from "../rulebook/schema";

const DOCS = new URL("../../../docs/", import.meta.url);
const COMMON = readFileSync(new URL("interpretations.md", DOCS), "utf8");

/** The methodology's own page, with the interpretations common to every index. HGX's are all on the first page. */
function docsOf({ family, symbol }: Rulebook): string {
  const page = new URL(`methodologies/${(family ?? symbol).toLowerCase()}.md`, DOCS);
  return existsSync(page)
    ? readFileSync(page, "utf8") + COMMON.slice(COMMON.indexOf("## Common to every index"))
    : COMMON;
}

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
  rulebook.editions.flatMap((edition) => readingsIn(edition, [])).map((reading) => ({ ...reading, rulebook })),
);

test("every reading names a setting of its own rule", () => {
  expect(readings).toContainEqual(expect.objectContaining({ setting: "tests.count.baseline", exists: true }));
  expect(readings.filter(({ exists }) => !exists)).toEqual([]);
});

test("every reading is in the docs", () => {
  const missing = readings.filter(({ setting, rulebook }) => !docsOf(rulebook).includes(`\`${setting}\``));
  expect(missing.map(({ setting, rulebook }) => `${rulebook.symbol} ${setting}`)).toEqual([]);
});
