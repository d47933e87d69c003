import { earlier, later } from "@/lib/core/market-date";
import { DataChecks } from "@/lib/engine/quality/data-checks";
import type { Source } from "@/lib/engine/quality/duplicates";
import type { Period } from "@/lib/imports/period-of";
import { database } from "../database/client";
import { loadMarket } from "../market/load-market";
import { filesInForce, tableOf, type StoredFile } from "../market/stored-files";
import { remember } from "../remember";

/** The days of a file that another one covers too. A typed correction that comes later is no rival. */
function contestedPeriod(file: StoredFile, files: StoredFile[], typed: Set<number>): Period | null {
  const { firstDate, lastDate } = file;
  if (!firstDate || !lastDate) return null;
  let period: Period | null = null;
  for (const other of files) {
    if (other === file || !other.firstDate || !other.lastDate) continue;
    if (other.id > file.id && typed.has(other.batchId)) continue;
    const [from, through] = [later(firstDate, other.firstDate), earlier(lastDate, other.lastDate)];
    if (from > through) continue;
    period = period ? { from: earlier(period.from, from), through: later(period.through, through) } : { from, through };
  }
  return period;
}

async function overlappingSources(dataVersion: number): Promise<Source[]> {
  const corrections = await database().dataCorrection.groupBy({ by: ["dataVersion"] });
  const typed = new Set(corrections.map((correction) => correction.dataVersion));
  const files = await filesInForce(dataVersion);
  const sources: Source[] = [];
  for (const kind of ["prices", "actions"]) {
    const own = files.filter((file) => file.kind === kind);
    for (const file of own) {
      const period = contestedPeriod(file, own, typed);
      const table = period && (await tableOf(file, period));
      if (table && table.kind !== "holdings")
        sources.push({ id: file.id, name: file.name, typed: typed.has(file.batchId), table });
    }
  }
  return sources;
}

/** The checks on the latest version of the data. */
export async function loadChecks(): Promise<DataChecks> {
  const { market, dataVersion } = await loadMarket();
  // A closure that is added later changes the market's days, but not its data version.
  const versions = [dataVersion, market.dates.length, market.gaps];
  return remember("data checks", versions, async () => new DataChecks(market, await overlappingSources(dataVersion)));
}
