import { formatDate } from "@/lib/core/format";
import type { ActionRow, Ratio } from "@/lib/core/records";
import type { Defect, Remedy } from "./defect";
import { apart, type History } from "./history";
import { dollars, moveOf } from "./wording";

/** A rise of a third or a fall of a quarter, which takes in a split of 3 for 2. */
const JUMP = 4 / 3;
/** Under a dollar, a few ticks make a jump. */
const LOWEST_CLOSE = 1;
const NEAR = 1.08;
const DAYS_FOR_A_COUNT = 10;
const USUAL_RATIOS = [
  2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 16, 18, 20, 25, 30, 35, 40, 50, 60, 70, 75, 80, 100, 150, 200,
];
const SPLITS = [
  [3, 2],
  [5, 2],
  ...USUAL_RATIOS.flatMap((ratio) => [
    [ratio, 1],
    [1, ratio],
  ]),
] as [number, number][];

/** The usual split whose new shares for each old one are nearest to the factor, if any is near. */
export function nearestSplit(factor: number): Ratio | null {
  const miss = ([newShares, oldShares]: [number, number]): number => apart(newShares / oldShares, factor);
  const nearest = SPLITS.reduce((best, each) => (miss(each) < miss(best) ? each : best));
  return miss(nearest) <= NEAR ? { newShares: String(nearest[0]), oldShares: String(nearest[1]) } : null;
}

/** Close / previous close, with the actions between them taken out. Null where an action has no value to take out. */
function adjustedMove(history: History, before: number, day: number): number | null {
  const [after, through] = [history.date(before), history.date(day)];
  let paid = 0;
  for (const { exDate, action, amount } of history.security.actions) {
    if (exDate <= after || exDate > through) continue;
    if (action === "rights" || (action === "spin_off" && amount === null)) return null;
    if (action === "dividend" || action === "special_dividend" || action === "spin_off") paid += Number(amount);
  }
  return ((history.close(day) + paid) * history.factor(before, day)) / history.close(before);
}

interface Diagnosis {
  words: string;
  remedy: Remedy;
}

function asSplit(history: History, before: number, day: number, move: number): Diagnosis {
  const earlier = history.counted.findLast((each) => each <= before);
  const later = history.counted.findLast((each) => each >= day && each <= day + DAYS_FOR_A_COUNT);
  const counts = earlier === undefined || later === undefined ? NaN : history.count(later) / history.count(earlier);
  // A share count gives the ratio without the day's own move in it.
  const byCount = apart(counts, 1 / move) < JUMP ? nearestSplit(counts) : null;
  const ratio = byCount ?? nearestSplit(1 / move);
  if (!ratio)
    return { words: "No corporate action explains it, and it fits no usual split.", remedy: { enter: "closes" } };
  const isUnmoved = apart(counts, 1) < NEAR;
  // Stocks do lose a third in a day, far more often than they split 3 for 2.
  if (isUnmoved && ratio.oldShares === "2") {
    return {
      words: "No corporate action explains it, and the share count has not moved.",
      remedy: { enter: "closes" },
    };
  }
  const exDate = history.date(day);
  const symbol = history.security.symbolOn(exDate);
  const action: ActionRow = { exDate, symbol, action: "split", ratio, amount: null, otherSymbol: null };
  const evidence = byCount
    ? ", and the share count agrees"
    : isUnmoved
      ? ", but the share count has not followed, so the move may be real"
      : "";
  return {
    words: `No corporate action explains it. It fits a split of ${ratio.newShares} for ${ratio.oldShares}${evidence}.`,
    remedy: { enter: "action", action },
  };
}

function isLarge(history: History, before: number, day: number): boolean {
  const was = history.close(before);
  const is = history.close(day);
  return Math.max(was, is) >= LOWEST_CLOSE && apart(is * history.factor(before, day), was) >= JUMP;
}

/** A large move from one close to the next that the corporate actions do not explain. */
export function jumps(history: History): Defect[] {
  const { priced, security, splits } = history;
  const defects: Defect[] = [];
  let explained = 0;
  for (const position of history.leaps("priced", JUMP)) {
    if (position <= explained || !isLarge(history, priced[position - 1] ?? 0, priced[position] ?? 0)) continue;
    const [before = 0, day = 0, next] = priced.slice(position - 1, position + 2);
    const [was, is] = [history.close(before), history.close(day)];
    const move = adjustedMove(history, before, day);
    if (move === null || apart(move, 1) < JUMP) continue;

    const split = splits.find((each) => each.day > before && each.day <= day);
    const isBack = next !== undefined && apart(adjustedMove(history, before, next) ?? JUMP, 1) < NEAR;
    let diagnosis: Diagnosis;
    if (isBack) {
      const words = `It is back at ${dollars(history.close(next))} on ${formatDate(history.date(next))}, so this close is probably wrong.`;
      diagnosis = { words, remedy: { enter: "closes" } };
      explained = position + 1;
    } else if (split) {
      const words = `With the split of that day taken out, the move is ${moveOf(move)}. The split's date or ratio may be wrong, or the prices adjusted.`;
      diagnosis = { words, remedy: { enter: "action", action: split.action, replaces: split.action } };
    } else diagnosis = asSplit(history, before, day, move);

    const date = history.date(day);
    const describe = (): string =>
      `The close goes from ${dollars(was)} to ${dollars(is)} (${moveOf(is / was)}) on ${formatDate(date)}. ${diagnosis.words}`;
    defects.push({ kind: "jump", security, from: date, through: date, remedy: diagnosis.remedy, describe });
  }
  return defects;
}
