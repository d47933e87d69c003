import { earlier, later, monthOf, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import { conflictsOn, joinConflicts, type CloseConflict } from "@/lib/engine/data-checks/conflicting-closes";
import type { Overlaps } from "@/lib/engine/data-checks/data-checks";
import type { Source } from "@/lib/engine/data-checks/defect";
import type { Period } from "@/lib/imports/period-of";
import { readBlocks } from "@/lib/server/market/versions/read-blocks";
import { filesInForce, symbolsOfPrices, tableOf, type StoredFile } from "@/lib/server/market/versions/stored-files";
import { cached } from "@/lib/server/platform/cache";
import { giveWay } from "@/lib/server/platform/give-way";
import { correctedVersions } from "../securities/list-corrections";

/** A file, with the days that another one covers too. */
interface Rival extends Period {
  file: StoredFile;
  source: Source;
}

/** A typed correction that comes later is no rival. */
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

function rivalsAmong(files: StoredFile[], typed: Set<number>): Rival[] {
  return files.flatMap((file) => {
    const period = contestedPeriod(file, files, typed);
    return period
      ? [{ ...period, file, source: { id: file.id, name: file.name, typed: typed.has(file.batchId) } }]
      : [];
  });
}

/** A day at a time, since a second vendor's history is as large as the first. */
async function compareCloses(
  days: { date: MarketDate; rivals: Rival[] }[],
  symbolsOf: (file: StoredFile) => Promise<string[]>,
): Promise<CloseConflict[]> {
  let conflicts: CloseConflict[] = [];
  for (const { date, rivals } of days) {
    const wanted = rivals.map(({ file, source }) => ({
      file,
      source,
      date,
      setId: defined(file.priceSetId, "prices"),
    }));
    const blockOf = await readBlocks(wanted);
    const layers = [];
    for (const day of wanted) {
      const block = blockOf(day);
      if (block) layers.push({ source: day.source, symbols: await symbolsOf(day.file), block });
    }
    conflicts = joinConflicts(conflicts.concat(conflictsOn(date, layers)));
    await giveWay();
  }
  return conflicts;
}

/** Files never change, so a month is compared again only when other files overlap in it. */
async function conflictsAmong(rivals: Rival[], dates: MarketDate[]): Promise<CloseConflict[]> {
  const symbols = new Map<StoredFile, string[]>();
  const symbolsOf = async (file: StoredFile): Promise<string[]> => {
    if (!symbols.has(file)) symbols.set(file, await symbolsOfPrices(file));
    return symbols.get(file) ?? [];
  };
  const contested = dates
    .map((date) => ({ date, rivals: rivals.filter(({ from, through }) => from <= date && date <= through) }))
    .filter((day) => day.rivals.length > 1);
  const months: CloseConflict[][] = [];
  for (const [month, days] of groupBy(contested, ({ date }) => monthOf(date))) {
    const versions = days.map((day) => [day.date, ...day.rivals.map(({ file }) => file.id)]);
    months.push(await cached(`conflicts ${month}`, { versions }, () => compareCloses(days, symbolsOf)));
  }
  return months.flat();
}

/** Where the files of a version overlap, on the market's days. */
export async function findOverlaps(dataVersion: number, dates: MarketDate[]): Promise<Overlaps> {
  const typed = await correctedVersions();
  const byKind = groupBy(await filesInForce(dataVersion), ({ kind }) => kind);
  const actions: Overlaps["actions"] = [];
  for (const { file, source } of rivalsAmong(byKind.get("actions") ?? [], typed)) {
    const table = await tableOf(file);
    if (table.kind === "actions") actions.push({ ...source, rows: table.rows });
  }
  return { actions, closes: await conflictsAmong(rivalsAmong(byKind.get("prices") ?? [], typed), dates) };
}
