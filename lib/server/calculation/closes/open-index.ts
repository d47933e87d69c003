import { addDays } from "@/lib/core/market-date";
import type { Basis } from "@/lib/engine/basis";
import type { Choice } from "@/lib/engine/levels/choices";
import type { Levels } from "@/lib/engine/levels/close-day";
import { openNextDay, type DayPlan, type IndexAtClose, type Opening } from "@/lib/engine/levels/open-day";
import { PricedIndex } from "@/lib/engine/levels/priced-index";
import { restoreLevels } from "@/lib/engine/levels/stored-close";
import type { TreatmentContent } from "@/lib/records/treatment";
import { database } from "@/lib/server/platform/database/client";
import { closeOn, LEVEL_COLUMNS } from "@/lib/server/record/indices/find-closes";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import {
  changesAmong,
  decidedBy,
  inOrderOfEffect,
  loadOfKind,
  ofKind,
  type AnyProposal,
} from "@/lib/server/record/proposals/proposal-records";

export async function latestClose({ record, latest }: LoadedIndex): Promise<IndexAtClose & Levels> {
  const row = await closeOn(record.symbol, record.closedThrough, [...LEVEL_COLUMNS]);
  return { date: latest.date, index: PricedIndex.of(latest.positions), ...restoreLevels(row) };
}

const choiceOf = ({ id, content }: AnyProposal<TreatmentContent>): Choice => ({
  ...content.result.choice,
  proposalId: id,
});

/** The committee's announced choices on actions and halted constituents, oldest first. */
export async function announcedChoices({ record }: LoadedIndex): Promise<Choice[]> {
  return (await loadOfKind("treatment", { indexSymbol: record.symbol, state: ["announced", "effective"] })).map(
    choiceOf,
  );
}

export interface NextDay {
  basis: Basis;
  previous: IndexAtClose & Levels;
  plan: DayPlan;
  /** Every proposal that takes effect with it. */
  due: AnyProposal[];
  resetsBaseline: boolean;
}

/** What the next trading day starts from. Only what is announced counts, so nothing in it is confidential. */
export async function nextDayOf(index: LoadedIndex): Promise<NextDay> {
  const { record, market } = index;
  const indexSymbol = record.symbol;
  const date = market.calendar.shift(record.closedThrough, 1);
  const basis = basisOn(index, date);
  const decided = await decidedBy(indexSymbol, date);
  const applied = inOrderOfEffect(changesAmong(decided));
  const changes = applied.map(({ id, title, content: { result } }) => ({
    proposalId: id,
    description: title,
    change: result.change,
    ...(result.subject === "rebalance" && { countsAsOf: result.dates.shares }),
  }));
  const choices = ofKind("treatment", decided).map(choiceOf);
  const { schedule, maintenance } = basis.edition;
  const followsCounts = !schedule || maintenance.shareChange;
  const upkeep = followsCounts && {
    reviews: owedSchedule(index),
    confirmed: await database().confirmedCount.findMany({ where: { indexSymbol, date: { gte: addDays(date, -45) } } }),
  };
  return {
    basis,
    previous: await latestClose(index),
    plan: { changes, choices, upkeep },
    due: decided.filter(({ state, effective }) => state === "announced" && effective <= date),
    resetsBaseline: applied.some(({ content }) => content.request.resetBaseline),
  };
}

/** The index as it will open on the trading day after its latest close. */
export async function openIndex(index: LoadedIndex): Promise<Opening> {
  const { basis, previous, plan } = await nextDayOf(index);
  return openNextDay(basis, previous, plan);
}
