import { attempt } from "@/lib/core/problems";
import { closeNextDay } from "@/lib/engine/levels/close-day";
import { carriedPrices, findExceptions } from "@/lib/engine/levels/close-exceptions";
import { moversOf } from "@/lib/engine/levels/movers";
import { openNextDay } from "@/lib/engine/levels/open-day";
import { storedLevels } from "@/lib/engine/levels/stored-close";
import type { DailyChange } from "@/lib/engine/selection/daily-changes";
import { stored } from "@/lib/server/platform/results/stored-results";
import { reviewsFor } from "@/lib/server/record/confidentiality/hide-pending";
import { isWoundUp } from "@/lib/server/record/indices/find-cessation";
import { basisOn, loadIndex, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { publicationOf } from "@/lib/server/record/published/published-levels";
import type { CloseDesk } from "@/lib/views/calculation/closes";
import type { OwedReview } from "@/lib/views/record/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { outstandingCorrections } from "../corrections/watch-corrections";
import { blockingReview, reasonToWait, unannounced } from "./close-index";
import { stopForExceptions, stopOf } from "./close-one-day";
import { nextDayOf } from "./open-index";

/** The changes in share counts that the next open would hold back. */
export async function heldCounts(index: LoadedIndex): Promise<DailyChange[]> {
  const { schedule, maintenance } = basisOn(index, index.latest.date).edition;
  if (schedule && !maintenance.shareChange) return [];
  return stored(`held ${index.record.symbol}`, versionsOf(index), async () => {
    const { basis, previous, plan } = await nextDayOf(index);
    const opening = attempt(() => openNextDay(basis, previous, plan));
    return opening.ok ? opening.value.held : [];
  });
}

/** The next close, calculated and not saved. */
async function rehearseClose(
  index: LoadedIndex,
  date: string,
  review: OwedReview | null,
): Promise<Pick<CloseDesk, "next" | "stop">> {
  if (review) return { next: null, stop: stopOf(date, unannounced(index, review)) };
  const { basis, previous, plan } = await nextDayOf(index);
  const outcome = attempt(() => closeNextDay(basis, previous, plan));
  if (!outcome.ok)
    return { next: null, stop: { date, message: outcome.refusal.message, doubts: [], fingerprint: null } };
  const { close, opening } = outcome.value;
  const doubts = findExceptions(basis, outcome.value);
  return {
    next: {
      date,
      ...storedLevels(close),
      previous: previous.price.toString(),
      adjustments: opening.ledger.map(({ description }) => description),
      carried: carriedPrices(close),
      movers: moversOf(outcome.value),
      accepted: null,
    },
    stop: doubts.length > 0 ? stopForExceptions(date, doubts) : null,
  };
}

export async function getCloseDesk(actor: Actor, symbol: string): Promise<CloseDesk> {
  authorise(actor, "read");
  const index = await loadIndex(symbol);
  const { record, market, heading } = index;
  const nextDay = market.calendar.shift(record.closedThrough, 1);
  const waiting = isWoundUp(heading)
    ? `${record.symbol} has ceased, and has no more closes.`
    : reasonToWait(index, nextDay);
  const review = waiting ? null : await blockingReview(index, nextDay);
  return {
    index: heading,
    autoClose: record.autoClose,
    nextDay,
    waiting,
    ...(waiting ? { next: null, stop: null } : await rehearseClose(index, nextDay, review)),
    blocking: reviewsFor(actor, review ? [review] : []),
    held: await heldCounts(index),
    publication: await publicationOf(record.symbol),
    correction: (await outstandingCorrections()).get(record.symbol) ?? null,
  };
}
