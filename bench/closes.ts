import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { listDataFiles, readBytes } from "@/lib/cli/read-files";
import { defined, invariant } from "@/lib/core/invariant";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { closeAll } from "@/lib/server/closes/close-several";
import { launchIndex } from "@/lib/server/indices/launch-index";
import { importFiles } from "@/lib/server/market/import-files";
import { loadMarket } from "@/lib/server/market/load-market";
import { shippedRulebooks } from "@/lib/server/rulebooks/rulebook-files";
import { closeWorkspace, openWorkspace } from "@/lib/server/workspace/open-workspace";
import type { Actor } from "@/lib/workflow/roles";
import { inventIndex } from "./replacement-walk";

const TARGET_MS = 1000;
const DAYS = 5;
const ACTOR: Actor = { id: null, name: "Benchmark", roles: ["analyst"] };

async function launchAll(date: string): Promise<number> {
  const { market } = await loadMarket();
  const rulebooks = shippedRulebooks().map(({ rulebook }) => rulebook);
  for (const rulebook of rulebooks) {
    const edition = editionOn(rulebook, date);
    const members = edition.selection ? [] : inventIndex({ market, edition, assumptions: {} }).positions;
    const symbols = members.map(({ security }) => security.symbolOn(date)).join(" ");
    await launchIndex(ACTOR, {
      indexSymbol: rulebook.symbol,
      date,
      level: "1000",
      rehearsal: true,
      symbols,
      byRules: !symbols,
      assumptions: ["us_revenue_share=1"],
    });
  }
  return rulebooks.length;
}

/** In a workspace of its own on disk, on the last days of the data. Each close is a transaction that is synced. */
export async function measureCloses(folder: string): Promise<boolean> {
  const workspace = mkdtempSync(path.join(tmpdir(), "plumbline-bench-"));
  try {
    await openWorkspace(workspace);
    await importFiles(
      ACTOR,
      listDataFiles([folder]).map((file) => ({ name: path.basename(file), read: async () => readBytes(file).bytes })),
    );
    const [launch, ...days] = (await loadMarket()).market.dates.slice(-DAYS - 1);
    const count = await launchAll(defined(launch, "a day to launch on"));
    const times: number[] = [];
    for (const through of days) {
      const start = performance.now();
      const { stopped } = await closeAll(ACTOR, { through, acceptDefaults: true });
      times.push(performance.now() - start);
      invariant(stopped.length === 0, `every index closes (${stopped[0]?.message})`);
    }
    const median = defined(times.toSorted((left, right) => left - right)[DAYS >> 1], "a median");
    console.log(
      `Closing all ${count} indices for a day, and saving each: ${times.map((time) => time.toFixed(0)).join(", ")} ms by the clock`,
    );
    console.log(`The median is ${median < TARGET_MS ? "" : "NOT "}under the target of ${TARGET_MS} ms.`);
    return median < TARGET_MS;
  } finally {
    await closeWorkspace();
    rmSync(workspace, { recursive: true, force: true });
  }
}
