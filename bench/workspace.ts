import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { listDataFiles, readBytes } from "@/lib/cli/read-files";
import { monthOf, type MarketDate } from "@/lib/core/market-date";
import { isRefusal } from "@/lib/core/problems";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import type { Actor } from "@/lib/workflow/roles";
import { inventIndex } from "./candidate-ranking";

export const ACTOR: Actor = { id: null, name: "Benchmark", roles: ["analyst", "administrator"] };

async function launch(rulebook: Rulebook, date: MarketDate): Promise<void> {
  const { market } = await loadMarket();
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

/** An index whose screens need more history than the data has on that day is launched at the first month's end that has it. */
export async function launchAll(date: MarketDate): Promise<number> {
  const { calendar, dates } = (await loadMarket()).market;
  const days = dates.filter((day) => day === date || (day > date && day === calendar.lastOf(monthOf(day))));
  const rulebooks = shippedRulebooks().map(({ rulebook }) => rulebook);
  for (const rulebook of rulebooks) {
    for (const day of days) {
      try {
        await launch(rulebook, day);
        if (day !== date) console.log(`${rulebook.symbol} has enough history only from ${day}`);
        break;
      } catch (error) {
        if (!isRefusal(error) || error.view.code !== "missing-data" || day === days.at(-1)) throw error;
      }
    }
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
