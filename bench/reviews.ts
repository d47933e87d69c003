import { defined } from "@/lib/core/invariant";
import { yearOf } from "@/lib/core/market-date";
import { scheduleYear } from "@/lib/engine/calendar/schedule";
import { previewDates, scheduledDates } from "@/lib/engine/changes/rebalance";
import { review, type Review } from "@/lib/engine/changes/review";
import { securitiesOf } from "@/lib/engine/composition/positions";
import type { Market } from "@/lib/engine/market/market";
import { forget } from "@/lib/engine/review/remembered";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { shippedRulebooks } from "@/lib/server/rulebooks/rulebook-files";
import { inventIndex } from "./replacement-walk";

const ONE_TARGET_MS = 300;
const ALL_TARGET_MS = 3000;
const RUNS = 3;

/** In milliseconds. CPU time counts the collector's and the compiler's threads, and not other programs. */
interface Timing {
  clock: number;
  cpu: number;
}

/** The latest review that the prices reach, or else a preview on their last day. Its members are its own result. */
function prepare(market: Market, rulebook: Rulebook): () => Review {
  const last = defined(market.lastDate, "the last day");
  const basis = { market, edition: editionOn(rulebook, last), assumptions: { us_revenue_share: "1" } };
  const latest = scheduleYear(market.calendar, rulebook, yearOf(last)).findLast(({ weighting }) => weighting <= last);
  const dates = latest ? scheduledDates(basis, latest.month) : previewDates(basis, last);
  const members = basis.edition.selection
    ? review(basis, { members: [], dates, baselineCount: 0 }).constituents.map(({ id }) => market.byId(id))
    : securitiesOf(inventIndex(basis).positions);
  return () => review(basis, { members, dates, baselineCount: members.length });
}

/** With nothing remembered at the start. */
function time(market: Market, work: () => unknown): Timing {
  forget(market);
  const [start, used] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(used);
  return { clock: performance.now() - start, cpu: (user + system) / 1000 };
}

function medianTime(market: Market, work: () => unknown): Timing {
  const runs = Array.from({ length: RUNS }, () => time(market, work));
  const median = (kind: keyof Timing): number =>
    defined(runs.map((run) => run[kind]).sort((left, right) => left - right)[(RUNS - 1) / 2], "a median");
  return { clock: median("clock"), cpu: median("cpu") };
}

const show = ({ clock, cpu }: Timing): string => `${clock.toFixed(0)} ms by the clock, ${cpu.toFixed(0)} ms of CPU`;

/** Other programs stretch the clock, and helper threads add to CPU time. An idle machine takes no more than the lesser. */
const cost = ({ clock, cpu }: Timing): number => Math.min(clock, cpu);

export function measureReviews(market: Market): boolean {
  const rulebooks = shippedRulebooks().map(({ rulebook }) => rulebook);
  const reviews: { symbol: string; run: () => Review }[] = [];
  const first = time(market, () => {
    for (const rulebook of rulebooks) reviews.push({ symbol: rulebook.symbol, run: prepare(market, rulebook) });
  });
  const all = medianTime(market, () => reviews.map(({ run }) => run()));
  const each = reviews
    .map(({ symbol, run }) => ({ symbol, ...medianTime(market, run) }))
    .sort((left, right) => cost(right) - cost(left));
  const slowest = defined(each[0], "a review");
  const verdict = (timing: Timing, target: number): string =>
    `${cost(timing) < target ? "" : "NOT "}under the target of ${target} ms`;
  const lines = [
    `Reviews, each the median of ${RUNS} runs`,
    ...each.slice(0, 3).map((timing) => `  ${timing.symbol} alone: ${show(timing)}`),
    `  the middle one alone: ${show(defined(each[each.length >> 1], "a review"))}`,
    `  all ${each.length}: ${show(all)}`,
    `  all ${each.length}, the first time after loading: ${show(first)}`,
    `The slowest is ${verdict(slowest, ONE_TARGET_MS)}. All together are ${verdict(all, ALL_TARGET_MS)}.`,
  ];
  console.log(lines.join("\n"));
  return cost(slowest) < ONE_TARGET_MS && cost(all) < ALL_TARGET_MS;
}
