import { Decimal, type DecimalValue } from "@/lib/core/decimal";
import { counted, formatDate, formatMonth } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { attempt, Refusal } from "@/lib/core/problems";
import type { Assumptions } from "@/lib/core/records";
import type { Basis } from "../basis";
import { reviewsAfter, type ScheduledReview } from "../calendar/schedule";
import { previewDates, scheduledDates } from "../changes/rebalance";
import { review, reviewOf } from "../changes/review";
import type { IndexOnDate } from "../checks/check-index";
import { applyChange } from "../composition/apply-change";
import { toPositions, type Position } from "../composition/positions";
import { constituentsOf, weigh, type Constituent } from "../composition/weigh";
import { closeNextDay, firstClose } from "../levels/close-day";
import { findExceptions } from "../levels/close-exceptions";
import { carriedWarnings, firstDayWarnings } from "../levels/hold-composition";
import { levelRow, type LevelRow } from "../levels/level-rows";
import type { LedgerLine } from "../levels/open-book";
import type { DueChange } from "../levels/open-day";
import { endsListing } from "../market/actions";
import type { Market } from "../market/market";
import { editionOn } from "../rulebook/editions";
import type { Rulebook } from "../rulebook/schema";
import type { DailyChange } from "../selection/daily-changes";
import { noted, type BacktestEvent } from "./events";
import { SimulatedCommittee } from "./simulated-committee";
import { statisticsOf, type Statistics } from "./statistics";

export interface BacktestRequest {
  from: MarketDate;
  /** A day on which the market is closed moves back to the last trading day. */
  to: MarketDate;
  base: DecimalValue;
  /** Uses one edition throughout, instead of the edition in force on each day. */
  editionId?: string;
  assumptions?: Assumptions;
  /** The constituents at the close of `from`. Without them, the rulebook selects as of that day. */
  positions?: Position[];
}

export interface Backtest {
  levels: LevelRow[];
  events: BacktestEvent[];
  statistics: Statistics;
  /** At the last close. */
  constituents: Constituent[];
  warnings: string[];
}

export interface BacktestProgress {
  date: MarketDate;
  fraction: number;
}

function firstConstituents(basis: Basis, { symbol }: Rulebook, { from, positions }: BacktestRequest): Position[] {
  if (positions) return positions;
  if (!basis.edition.selection) {
    const message = `${symbol} never selects its own constituents. Give its holdings at the close of ${formatDate(from)}.`;
    throw new Refusal("bad-input", message, { field: "holdings" });
  }
  return toPositions(
    basis.market,
    review(basis, { members: [], dates: previewDates(basis, from), baselineCount: 0 }).change.adds,
  );
}

/** Calculated the day before it takes effect, as in a rehearsal, from the data of its own dates. */
function dueReview(
  basis: Basis,
  index: IndexOnDate,
  { month }: ScheduledReview,
  from: MarketDate,
): DueChange | BacktestEvent {
  const dates = scheduledDates(basis, month);
  const name = `The ${formatMonth(month)} ${basis.edition.selection ? "reconstitution" : "rebalance"}`;
  const outcome = attempt(() => reviewOf(basis, index, dates));
  if (outcome.ok) {
    const { change, constituents, selection } = outcome.value;
    const moves = selection ? `${change.adds.length} in, ${change.removes.length} out, ` : "";
    return {
      description: `${name}: ${moves}${counted(constituents.length, "constituent")}`,
      change,
      countsAsOf: dates.shares,
    };
  }
  const { code, message } = outcome.refusal;
  // Skips a scheduled change whose data predates the start, since the starting constituents are newer.
  if (code === "missing-data" && dates.reference < from)
    return noted(dates.effective, "data", `${name} is left out. ${message}`);
  throw new Refusal(
    code,
    `${name} cannot be calculated, so the backtest can run only to ${formatDate(index.date)}. ${message}`,
  );
}

function ledgerEvent(
  { date, cause, description, turnover, divisorBefore, divisorAfter }: LedgerLine,
  kinds: Map<string, BacktestEvent["kind"]>,
): BacktestEvent {
  const kind = cause === "rule" ? (kinds.get(description) ?? "upkeep") : "action";
  return { date, kind, description, turnover, divisorBefore, divisorAfter };
}

/** Runs a rulebook over past data, one day a step. Every choice takes its default, and there is no look-ahead. */
export function* backtestSteps(
  market: Market,
  whole: Rulebook,
  request: BacktestRequest,
): Generator<BacktestProgress, Backtest> {
  const { from, to, editionId, assumptions = {} } = request;
  const rulebook = editionId
    ? { ...whole, editions: [{ ...editionOn(whole, from, editionId), from: undefined }] }
    : whole;
  const basisOn = (date: MarketDate, id?: string): Basis => ({
    market,
    assumptions,
    edition: editionOn(rulebook, date, id),
  });
  market.requireCovered(from, "from");
  if (to < from)
    throw new Refusal("bad-input", "The last day is before the first. Choose a later one.", { field: "to" });
  market.requireCovered(market.calendar.onOrBefore(to), "to");

  let close = firstClose(
    basisOn(from),
    firstConstituents(basisOn(from), rulebook, request),
    from,
    new Decimal(request.base),
  );
  const firstWarnings = firstDayWarnings(close);
  const baselineCount = close.index.members.size;
  const standing = (): IndexOnDate => ({
    date: close.date,
    positions: [...close.index.members.positions],
    baselineCount,
  });
  const reviews = reviewsAfter(market.calendar, rulebook, from, to);
  const committee = new SimulatedCommittee();
  const [levels, events] = [[levelRow(close)], committee.meet(basisOn(from), standing(), [], reviews)];
  const days = market.calendar.between(from, to).slice(1);
  let held: DailyChange[] = [];
  for (const [position, date] of days.entries()) {
    const basis = basisOn(date);
    const changes: DueChange[] = committee.takeDue(date);
    const kinds = new Map<string, BacktestEvent["kind"]>(
      changes.map(({ description }) => [description, "replacement"]),
    );
    for (const owed of reviews.filter(({ effective }) => effective === date)) {
      const positions = changes.reduce(
        (before, { change }) => applyChange(market, before, change, close.date),
        standing().positions,
      );
      const due = dueReview(basisOn(date, owed.edition), { ...standing(), positions }, owed, from);
      if ("change" in due) changes.push(due);
      else events.push(due);
      kinds.set(due.description, "review");
    }
    const day = closeNextDay(basis, close, { changes, upkeep: { reviews, confirmed: [] } });
    close = day.close;
    levels.push(levelRow(close));
    const leavers = day.opening.actions.flatMap(({ security, action }) => (endsListing(action) ? [security] : []));
    events.push(
      ...day.opening.ledger.map((line) => ledgerEvent(line, kinds)),
      ...day.opening.held
        .filter(({ id }) => !held.some((before) => before.id === id))
        .map(({ symbol, why }) => noted(date, "held", `The share count of ${symbol} is held. ${why}.`)),
      ...findExceptions(basis, day).map(({ message }) => noted(date, "data", message)),
      ...committee.meet(basis, standing(), leavers, reviews),
    );
    held = day.opening.held;
    yield { date, fraction: (position + 1) / days.length };
  }

  const { rulesHeldFrom, symbol } = rulebook;
  const exceptionDays = new Set(events.filter(({ kind }) => kind === "data").map(({ date }) => date)).size;
  return {
    levels,
    events,
    statistics: statisticsOf(
      levels,
      events.flatMap(({ turnover }) => turnover ?? []),
      market.gaps,
    ),
    constituents: constituentsOf(weigh(close.index.positions, close.date)),
    warnings: [
      ...(rulesHeldFrom && from < rulesHeldFrom
        ? [`Before ${formatDate(rulesHeldFrom)}, ${symbol} followed other rules than these.`]
        : []),
      ...firstWarnings,
      ...carriedWarnings(market, levels, to),
      ...(exceptionDays > 0
        ? [
            `The data has exceptions on ${counted(exceptionDays, "day")}, and is taken as it stands. The events say why.`,
          ]
        : []),
    ],
  };
}

export function runBacktest(
  market: Market,
  rulebook: Rulebook,
  request: BacktestRequest,
  onDay?: (progress: BacktestProgress) => void,
): Backtest {
  const steps = backtestSteps(market, rulebook, request);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onDay?.(step.value);
  }
}
