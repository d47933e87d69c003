import { yearOf } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { scheduleYear } from "@/lib/engine/calendar/schedule";
import { previewDates, scheduledDates } from "@/lib/engine/changes/rebalance";
import { review, type Review } from "@/lib/engine/changes/review";
import { securitiesOf } from "@/lib/engine/composition/positions";
import type { Market } from "@/lib/engine/market/market";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import { inventIndex } from "./candidate-ranking";
import { cost, medianTime, show, time, verdict } from "./timing";

const ONE_TARGET_MS = 300;
const ALL_TARGET_MS = 3000;
const RUNS = 3;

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

export function measureReviews(market: Market): boolean {
  const rulebooks = shippedRulebooks().map(({ rulebook }) => rulebook);
  const reviews: { symbol: string; run: () => Review }[] = [];
  const first = time(market, () => {
    for (const rulebook of rulebooks) reviews.push({ symbol: rulebook.symbol, run: prepare(market, rulebook) });
  });
  const all = medianTime(market, RUNS, () => reviews.map(({ run }) => run()));
  const each = reviews
    .map(({ symbol, run }) => ({ symbol, ...medianTime(market, RUNS, run) }))
    .sort((left, right) => cost(right) - cost(left));
  const slowest = defined(each[0], "a review");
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
