import { counted, formatDate, formatNumber } from "@/lib/core/format";
import type { Defect } from "./defect";
import { apart, isStock, type History, type Split } from "./history";
import { during, moveOf } from "./wording";

const SPIKE = 1.1;
const UNMOVED = 1.03;
/** Under this, a split cannot be told from an ordinary change in the count. */
const CLEAR_SPLIT = 1.2;
const LONGEST_SPIKE = 5;
const LONGEST_LEAD = 10;
const LONGEST_BLANK = 20;

function countDefect(
  history: History,
  kind: Defect["kind"],
  days: number[],
  shares: number | null,
  describe: (when: string) => string,
): Defect {
  const [from, through] = [history.date(days[0] ?? 0), history.date(days.at(-1) ?? 0)];
  const remedy = { enter: "count", shares: shares === null ? null : shares.toFixed(0) } as const;
  return { kind, security: history.security, from, through, remedy, describe: () => describe(during(from, through)) };
}

/** Feeds move the count some days after a split, and now and then before it. */
function missedSplit(history: History, { day, factor, action }: Split): Defect[] {
  const before = history.counted.filter((each) => each < day);
  const eve = before.at(-1);
  if (eve === undefined || apart(factor, 1) < CLEAR_SPLIT) return [];
  const count = history.count(eve);
  const split = `the ${action.action === "split" ? "split" : "stock dividend"} of ${formatDate(action.exDate)}`;

  const lastOld = before.slice(-LONGEST_LEAD).findLast((each) => apart(history.count(each) * factor, count) < UNMOVED);
  if (lastOld !== undefined) {
    const early = before.filter((each) => each > lastOld);
    const words = (when: string): string =>
      `The share count is ${formatNumber(count)} ${when}, ahead of ${split}, so its market cap is off by ${moveOf(factor)}.`;
    return [countDefect(history, "count-lag", early, history.count(lastOld), words)];
  }
  const after = history.counted.filter((each) => each >= day);
  const caughtUp = after.findIndex((each) => apart(history.count(each), count) >= UNMOVED);
  const late = caughtUp < 0 ? after : after.slice(0, caughtUp);
  const words = (when: string): string =>
    `The share count stays at ${formatNumber(count)} ${when}, after ${split}, so its market cap is off by ${moveOf(1 / factor)}.`;
  return late.length > 0 ? [countDefect(history, "count-lag", late, count * factor, words)] : [];
}

const isSharp = (history: History, before: number, day: number): boolean =>
  apart(history.count(day), history.count(before) * history.factor(before, day)) >= SPIKE;

function spikes(history: History): Defect[] {
  const days = history.counted;
  const defects: Defect[] = [];
  let explained = 0;
  for (const position of history.leaps("counted", SPIKE)) {
    if (position <= explained || !isSharp(history, days[position - 1] ?? 0, days[position] ?? 0)) continue;
    const [before = 0, day = 0] = [days[position - 1], days[position]];
    const expected = (on: number): number => history.count(before) * history.factor(before, on);
    const following = days.slice(position, position + LONGEST_SPIKE + 1);
    const back = following.findIndex((each) => apart(history.count(each), expected(each)) < UNMOVED);
    if (back < 0) continue;
    const words = (when: string): string =>
      `The share count goes from ${formatNumber(expected(day))} to ${formatNumber(history.count(day))} (${moveOf(history.count(day) / expected(day))}) ${when}, and then back.`;
    defects.push(countDefect(history, "count-spike", following.slice(0, back), expected(day), words));
    explained = position + back;
  }
  return defects;
}

/** A blank for some days is harmless, since the last count is carried. None at all, or none for a month, is not. */
export function blankCounts(history: History): Defect[] {
  const { priced, security } = history;
  const lastCounted = history.counted.at(-1) ?? -1;
  const days = priced.filter((day) => day > lastCounted);
  const last = days.at(-1);
  if (last === undefined || !isStock(security, history.date(last))) return [];
  if (lastCounted >= 0 && days.length < LONGEST_BLANK) return [];
  const words = (): string =>
    lastCounted < 0
      ? "It has never had a share count, so it has no market cap and no index can select it."
      : `Its share count has been blank for ${counted(days.length, "trading day")}, so that of ${formatDate(history.date(lastCounted))} is carried.`;
  return [countDefect(history, "no-count", days, null, words)];
}

export function shareCountDefects(history: History): Defect[] {
  const lags = history.splits.flatMap((split) => missedSplit(history, split));
  const isLag = ({ from, through }: Defect): boolean => lags.some((lag) => lag.from <= through && from <= lag.through);
  return [...lags, ...spikes(history).filter((spike) => !isLag(spike))];
}
