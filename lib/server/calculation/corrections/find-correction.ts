import {
  changedLevels,
  differs,
  type ChangedLevel,
  type CloseHistory,
  type ReplayedDay,
} from "@/lib/engine/levels/replay";
import { storeClose } from "@/lib/engine/levels/stored-close";
import { cached } from "@/lib/server/platform/cache";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findCauses } from "./find-causes";
import { closeHistory, replayIndex } from "./replay-index";

export interface Correction {
  levels: ChangedLevel[];
  /** From the first day that differs to the latest close. */
  replayed: ReplayedDay[];
  history: CloseHistory;
}

/** Every published level that the data, as it is now, would change. */
export async function findCorrection(index: LoadedIndex): Promise<Correction> {
  const whole = await closeHistory(index);
  const all = replayIndex(index, whole);
  const levels = changedLevels(all);
  const first = all.findIndex(
    ({ published, close }) => published.date === levels[0]?.date || differs(published.divisor, close.divisor),
  );
  const before = all[first - 1];
  const replayed = first < 0 ? [] : all.slice(first);
  return {
    levels,
    replayed,
    history: {
      start: before ? { close: storeClose(before.close) } : whole.start,
      days: replayed.map(({ published }) => published),
    },
  };
}

export function causesOf(index: LoadedIndex, { replayed, levels }: Correction): Promise<string[]> {
  return cached(`causes ${index.record.symbol}`, versionsOf(index), async () =>
    levels.length > 0 ? findCauses(index, replayed) : [],
  );
}
