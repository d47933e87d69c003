import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { hasSharedData, SHARED } from "@/test/shared-data";
import { readTable } from "./read-table";

async function* readFolder(folder: string) {
  for (const entry of readdirSync(path.join(SHARED, folder), { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    yield await readTable({ name: entry.name, bytes: readFileSync(path.join(entry.parentPath, entry.name)) });
  }
}

describe.skipIf(!hasSharedData)("real files", () => {
  test.each(["data/housing", "data/dow-2022", "cases/inputs"])("%s reads cleanly", async (folder) => {
    for await (const { problems, warnings } of readFolder(folder)) expect([...problems, ...warnings]).toEqual([]);
  });

  test("the whole market reads cleanly, with every price row kept", async () => {
    let priceRows = 0;
    for await (const { table, problems, warnings } of readFolder("data/us-market")) {
      expect([...problems, ...warnings]).toEqual([]);
      if (table?.kind === "prices") for (const { close } of table.prices.blocks) priceRows += close.length;
    }
    expect(priceRows).toBe(2_307_070);
  });

  test("vendors' own layouts are refused rather than misread", async () => {
    for await (const { table, problems } of readFolder("data/vendor")) {
      expect(table).toBeNull();
      expect(problems[0]?.row).toBeDefined();
    }
  });
});
