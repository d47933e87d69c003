import { formatDate } from "@/lib/core/format";
import { monthOf, shiftMonth, type MarketDate } from "@/lib/core/market-date";
import { attempt } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { ScheduledReview } from "../calendar/schedule";
import { describeBreach } from "../changes/departures";
import { defaultEffectiveDate } from "../changes/timing";
import type { IndexOnDate } from "../checks/check-index";
import { runChecks } from "../checks/run-checks";
import { applyChange } from "../composition/apply-change";
import { securitiesOf, toHoldings } from "../composition/positions";
import { weigh } from "../composition/weigh";
import type { DueChange } from "../levels/open-day";
import type { Security } from "../market/security";
import { newcomerPosition, rankCandidates } from "../replacement/candidate-ranking";
import { screenConstituents } from "../screens/screen-constituents";
import { noted, type BacktestEvent } from "./events";

export interface PendingChange extends DueChange {
  effective: MarketDate;
  removed: Security;
  added: Security | null;
}

/**
 * Stands in for the committee of an index that keeps its constituents until one must go. It knows only the past: a
 * constituent that is delisted is replaced after it has left, on the rulebook's usual notice.
 */
export class SimulatedCommittee {
  private pending: PendingChange[] = [];
  /** Constituents that have gone, each with the day on which to look for its replacement. */
  private readonly vacancies = new Map<Security, MarketDate>();
  private breached = new Set<string>();

  /** Removes and returns the changes that are due at an open. */
  takeDue(date: MarketDate): PendingChange[] {
    const due = this.pending.filter(({ effective }) => effective <= date);
    this.pending = this.pending.filter((change) => !due.includes(change));
    // A newcomer that has left the market meanwhile fills no place.
    for (const { removed, added } of due) if (added?.hasLeftBy(date)) this.vacancies.set(removed, date);
    return due;
  }

  /** Meets after a close. `leavers` are the constituents that a corporate action took out that morning. */
  meet(basis: Basis, index: IndexOnDate, leavers: Security[], reviews: ScheduledReview[]): BacktestEvent[] {
    const { date } = index;
    const events = this.watchTests(basis, index);
    if (!basis.edition.replacement) return events;
    const inHand = (security: Security): boolean =>
      this.pending.some(({ removed, added }) => security === removed || security === added);
    for (const security of leavers) if (!inHand(security)) this.vacancies.set(security, date);

    for (const [security, from] of this.vacancies) {
      if (from <= date)
        events.push(this.replace(basis, index, reviews, security, `${security.symbolOn(date)} has left`));
    }
    const constituents = securitiesOf(index.positions).filter((security) => !inHand(security));
    for (const { id, symbol, screens } of screenConstituents(basis, constituents, date)) {
      const failed = screens.find(({ outcome }) => outcome === "fail");
      if (failed)
        events.push(
          this.replace(
            basis,
            index,
            reviews,
            basis.market.byId(id),
            `${symbol} fails “${failed.label}” (${failed.found})`,
          ),
        );
    }
    return events;
  }

  private replace(
    basis: Basis,
    index: IndexOnDate,
    reviews: ScheduledReview[],
    removed: Security,
    why: string,
  ): BacktestEvent {
    const { market, edition } = basis;
    const { date } = index;
    const positions = this.pending.reduce(
      (before, { change }) => applyChange(market, before, change, date),
      index.positions,
    );
    const ranking = attempt(() => rankCandidates(basis, { ...index, positions }, removed));
    const added = ranking.ok && ranking.value.selected ? market.require(ranking.value.selected, date) : null;
    const effective = defaultEffectiveDate(market.calendar, edition, reviews, date, removed);
    const isConstituent = securitiesOf(positions).includes(removed);
    const tryAgain = !added && (!ranking.ok || edition.replacement?.afterDeletion === "must-replace");
    this.vacancies.delete(removed);
    // Candidates' figures are monthly, so the answer can hardly change sooner.
    if (tryAgain)
      this.vacancies.set(removed, market.calendar.firstOf(shiftMonth(monthOf(isConstituent ? effective : date), 1)));

    const [leaving, entering] = [removed.symbolOn(date), added?.symbolOn(date)];
    if (added || isConstituent) {
      const adds = toHoldings(added ? [newcomerPosition(added, date)] : [], date);
      const description = added ? `${entering} replaces ${leaving}` : `${leaving} leaves, and is not replaced`;
      this.pending.push({
        effective,
        removed,
        added,
        description,
        change: { sharesAsOf: date, removes: [removed.id], adds, reweights: [] },
      });
    }
    const nobody = ranking.ok
      ? "No candidate passes every check."
      : `No replacement can be chosen. ${ranking.refusal.message}`;
    return noted(
      date,
      "decision",
      `${why}. ${added ? `${entering} is selected, for ${formatDate(effective)}.` : nobody}`,
    );
  }

  /** Choosing a remedy is a judgment, so a breach is only logged. */
  private watchTests(basis: Basis, { positions, date, baselineCount }: IndexOnDate): BacktestEvent[] {
    if (basis.edition.tests.length === 0) return [];
    const checks = runChecks(basis.edition.tests, basis, weigh(positions, date), baselineCount);
    const before = this.breached;
    this.breached = new Set(checks.filter(({ status }) => status === "breach").map(({ id }) => id));
    return checks
      .filter(({ id }) => before.has(id) !== this.breached.has(id))
      .map((check) =>
        noted(
          date,
          "test",
          before.has(check.id) ? `${check.label} is no longer in breach.` : `${describeBreach(check)}.`,
        ),
      );
  }
}
