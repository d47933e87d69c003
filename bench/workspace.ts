import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { listDataFiles, readBytes } from "@/lib/cli/read-files";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { launchIndex } from "@/lib/server/indices/launch-index";
import { importFiles } from "@/lib/server/market/import-files";
import { loadMarket } from "@/lib/server/market/load-market";
import { shippedRulebooks } from "@/lib/server/rulebooks/rulebook-files";
import { closeWorkspace, openWorkspace } from "@/lib/server/workspace/open-workspace";
import type { Actor } from "@/lib/workflow/roles";
import { inventIndex } from "./replacement-walk";

export const ACTOR: Actor = { id: null, name: "Benchmark", roles: ["analyst", "administrator"] };

export async function launchAll(date: string): Promise<number> {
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

/** Measures in a workspace of its own on disk, with the folder's data imported. */
export async function inWorkspaceOf(folder: string, measure: () => Promise<boolean>): Promise<boolean> {
  const workspace = mkdtempSync(path.join(tmpdir(), "plumbline-bench-"));
  try {
    await openWorkspace(workspace);
    await importFiles(
      ACTOR,
      listDataFiles([folder]).map((file) => ({ name: path.basename(file), read: async () => readBytes(file).bytes })),
    );
    return await measure();
  } finally {
    await closeWorkspace();
    rmSync(workspace, { recursive: true, force: true });
  }
}
