import { expect, it } from "vitest";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import PINNED from "./rulebooks.json";

// Stored proposals name these hashes. A new default in the schema would change them all.
it("gives each released rulebook its released hash", () => {
  const hashes = Object.fromEntries(shippedRulebooks().map(({ rulebook, hash }) => [rulebook.symbol, hash]));
  expect(Object.keys(PINNED)).toHaveLength(43);
  expect(hashes).toMatchObject(PINNED);
});
