import { hashOf } from "@/lib/core/hash";
import { changedLevels, type ChangedLevel } from "@/lib/engine/levels/replay";
import type { StoredClose } from "@/lib/engine/levels/stored-close";
import type { CorrectionSummary } from "@/lib/views/closes";
import { database } from "../database/client";
import { write } from "../database/write";
import { loadIndex, type LoadedIndex } from "../indices/load-index";
import { outcomeOf } from "../log";
import { latestDataVersion } from "../market/load-market";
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
export async function standingDecision(index: LoadedIndex, levels: ChangedLevel[]): Promise<LetStand | null> {
  const row = await database().correction.findUnique({ where: { indexSymbol: index.record.symbol } });
  const decision = row?.letStand ? (JSON.parse(row.letStand) as LetStand) : null;
  if (!decision || hashOf(levels.filter(({ date }) => date <= decision.close.date)) !== decision.fingerprint)
    return null;
  return changedLevels(replayIndex(index, await closeHistory(index, decision.close))).length === 0 ? decision : null;
}

async function outstanding(symbol: string): Promise<CorrectionSummary | null> {
  const index = await loadIndex(symbol);
  const { levels } = await findCorrection(index);
  return levels.length > 0 && !(await standingDecision(index, levels)) ? summaryOf(levels) : null;
}

/** Makes every index's closes again after each change of the data, so that Today can say which levels it would change. */
export async function watchCorrections(): Promise<void> {
  const dataVersion = await latestDataVersion();
  const indices = await database().launchedIndex.findMany({
    select: { symbol: true, version: true, launchedOn: true },
  });
  const rows = await database().correction.findMany({ omit: { letStand: true } });
  const found: { indexSymbol: string; checked: string; summary: string | null }[] = [];
  for (const { symbol, version, launchedOn } of indices) {
    const row = rows.find(({ indexSymbol }) => indexSymbol === symbol);
    // A new close can add to a correction, but never start one.
    if (row?.checked === (row?.summary ? `${dataVersion} ${version}` : `${dataVersion}`)) continue;
    const older = await database().dailyClose.count({
      where: { indexSymbol: symbol, dataVersion: { not: dataVersion } },
    });
    const outcome = await outcomeOf(async () => (older > 0 ? outstanding(symbol) : null));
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

export async function outstandingCorrections(): Promise<Map<string, CorrectionSummary>> {
  const rows = await database().correction.findMany({ where: { summary: { not: null } }, omit: { letStand: true } });
  return new Map(rows.map(({ indexSymbol, summary }) => [indexSymbol, JSON.parse(summary ?? "") as CorrectionSummary]));
}
