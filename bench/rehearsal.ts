import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { listDataFiles, readBytes } from "@/lib/cli/read-files";
import { addMonths, monthOf } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { readLines } from "./multiply-market";
import { runProduct } from "./run-product";
import { ACTOR, launchAll } from "./workspace";

/** Fundamentals of one late day would leave the style indices with no members before it. */
function backdated(file: string): Uint8Array {
  return Buffer.from(readFileSync(file, "utf8").replace(/^\d{4}-\d\d-\d\d,/gm, "2000-01-03,"));
}

const heldBackOf = (files: string[]): string =>
  defined(
    files.findLast((file) => path.basename(file).startsWith("prices")),
    "a file of prices",
  );

/** The files of several imports: each has the whole market as rehearsed, and further `days` of the month that was held back. */
export function furtherImports(folder: string, scratch: string, days: number): string[][] {
  const files = listDataFiles([folder]);
  const heldBack = heldBackOf(files);
  const [header, ...rows] = readLines(heldBack);
  const parts = groupBy(rows, (row) => Math.floor(Number(/\d{4}-\d\d-(\d\d)/.exec(row)?.[1]) / days));
  return [...parts]
    .sort(([left], [right]) => left - right)
    .map(([part, own]) => {
      const added = path.join(scratch, `prices-part-${part}.csv`);
      writeFileSync(added, [header, ...own].join("\n"));
      return files.map((file) => (file === heldBack ? added : file));
    });
}

/** Imports all but the last file of prices, launches every index a year before their end, and closes that year. */
export async function rehearseYear(folder: string, workspace: string): Promise<void> {
  const files = listDataFiles([folder]);
  const heldBack = heldBackOf(files);
  await openWorkspace(workspace);
  await importFiles(
    ACTOR,
    files
      .filter((file) => file !== heldBack)
      .map((file) => ({
        name: path.basename(file),
        read: async () => (path.basename(file) === "factors.csv" ? backdated(file) : readBytes(file).bytes),
      })),
  );
  const { calendar, lastDate } = (await loadMarket()).market;
  const through = defined(lastDate, "prices to rehearse on");
  const count = await launchAll(calendar.lastOf(monthOf(addMonths(through, -12))));
  await closeWorkspace();
  const closing = runProduct("close", "--workspace", workspace, "--through", through, "--accept-defaults");
  const { seconds, peakMegabytes } = await closing.ended;
  const usage = `${seconds.toFixed(0)} s and ${peakMegabytes.toFixed(0)} MB`;
  console.log(`\nA year of ${count} indices, with their reviews, closed in ${usage}`);
}
