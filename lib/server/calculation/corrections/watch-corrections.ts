import { hashOf } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { changedLevels, type ChangedLevel } from "@/lib/engine/levels/replay";
import type { StoredClose } from "@/lib/engine/levels/stored-close";
import { batchesAfter } from "@/lib/server/market/versions/list-versions";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import { write } from "@/lib/server/platform/database/write";
import { outcomeOf } from "@/lib/server/platform/log";
import { closesMadeOn } from "@/lib/server/record/indices/find-closes";
import { listIndexStates } from "@/lib/server/record/indices/index-rows";
import { loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { CorrectionSummary } from "@/lib/views/calculation/closes";
import { findCorrection } from "./find-correction";
import { closeHistory, replayIndex, summaryOf } from "./replay-index";

export interface LetStand {
  by: string;
  reason: string;
  /** Of the differences at that time. */
  fingerprint: string;
  close: StoredClose;
}

/** Holds while the differences up to that day are the same, and nothing has been corrected in the closes since. */
export async function decisionToLetStand(index: LoadedIndex, levels: ChangedLevel[]): Promise<LetStand | null> {
  const row = await database().correction.findUnique({ where: { indexSymbol: index.record.symbol } });
  const decision = row?.letStand ? (JSON.parse(row.letStand) as LetStand) : null;
  if (!decision || hashOf(levels.filter(({ date }) => date <= decision.close.date)) !== decision.fingerprint)
    return null;
  return changedLevels(replayIndex(index, await closeHistory(index, decision.close))).length === 0 ? decision : null;
}

async function outstanding(symbol: string): Promise<CorrectionSummary | null> {
  const index = await loadIndex(symbol);
  const { levels } = await findCorrection(index);
  return levels.length > 0 && !(await decisionToLetStand(index, levels)) ? summaryOf(levels) : null;
}

/** The first day whose close the data since a version can change. Only prices are known to leave earlier days alone. */
async function firstDayTouched(since: number): Promise<MarketDate> {
  const batches = await batchesAfter(since);
  // A withdrawal and a market closure have no files.
  const days = batches.flatMap(({ files }) =>
    files.length > 0 ? files.map(({ kind, firstDate }) => (kind === "prices" && firstDate) || "") : "",
  );
  return days.sort(compareText)[0] ?? "";
}

/** Makes every index's closes again when the data under them has changed, so that Today can say which levels it would change. */
export async function watchCorrections(): Promise<void> {
  const dataVersion = await latestDataVersion();
  const indices = await listIndexStates();
  const rows = await database().correction.findMany({ omit: { letStand: true } });
  const found: { indexSymbol: string; checked: string; summary: string | null }[] = [];
  for (const { symbol, version, launchedOn } of indices) {
    const row = rows.find(({ indexSymbol }) => indexSymbol === symbol);
    // A new close can add to a correction, but never start one.
    if (row?.checked === (row?.summary ? `${dataVersion} ${version}` : `${dataVersion}`)) continue;
    const from = row && !row.summary ? await firstDayTouched(Number(row.checked) || 0) : "";
    const older = await closesMadeOn({ indexSymbol: symbol, from }, [0, dataVersion]);
    const outcome = await outcomeOf(async () => (older ? outstanding(symbol) : null));
    const summary = outcome.ok
      ? outcome.value
      : { days: 0, from: launchedOn, largest: "0", problem: outcome.refusal.message };
    found.push({
      indexSymbol: symbol,
      checked: summary ? `${dataVersion} ${version}` : `${dataVersion}`,
      summary: summary && JSON.stringify(summary),
    });
  }
  if (found.length === 0) return;
  await write(async (transaction) => {
    for (const { indexSymbol, checked, summary } of found)
      await transaction.correction.upsert({
        where: { indexSymbol },
        create: { indexSymbol, checked, summary },
        update: { checked, summary },
      });
  });
}

/** False from an import until the worker has looked at what it changes. */
export async function correctionsAreChecked(): Promise<boolean> {
  const dataVersion = await latestDataVersion();
  const rows = await database().correction.findMany({ select: { checked: true } });
  return rows.every(({ checked }) => parseInt(checked) === dataVersion);
}

export async function outstandingCorrections(): Promise<Map<string, CorrectionSummary>> {
  const rows = await database().correction.findMany({ where: { summary: { not: null } }, omit: { letStand: true } });
  return new Map(rows.map(({ indexSymbol, summary }) => [indexSymbol, JSON.parse(summary ?? "") as CorrectionSummary]));
}

export async function forgetCorrection(transaction: Transaction, indexSymbol: string): Promise<void> {
  await transaction.correction.deleteMany({ where: { indexSymbol } });
}
