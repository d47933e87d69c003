import { formatDay, formatMonth } from "@/lib/core/format";
import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { announcementTextOf } from "@/lib/records/announcement";
import type { Move } from "@/lib/records/postponement";
import { requireBeforeNextReview } from "@/lib/server/calculation/indices/defer-review";
import { changeDates } from "@/lib/server/record/indices/change-dates";
import { loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadProposals, type AnyProposal, type LoadedProposal } from "@/lib/server/record/proposals/proposal-records";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { isAmendable } from "../changes/rivals";
import { familiesBySymbol } from "../families/load-family";
import { lastAnnounced } from "./announced-date";
import { knockOnEffects } from "./knock-on";
import { leavingSentences, restatedLines } from "./postponement-wording";

export interface Pending {
  index: LoadedIndex;
  change: LoadedProposal;
}

export interface PlannedMove extends Pending {
  move: Move;
  /** Of the securities that a corporate action takes out first. */
  leavers: string[];
  departures: string[];
}

function requirePostponable({ index, change }: Pending): void {
  const { title, indexSymbol, state, effective } = change;
  const refuse = (message: string): never => {
    throw new Refusal("conflict", `“${title}” ${message}`, { field: "changeId" });
  };
  if (indexSymbol !== index.record.symbol) refuse(`is a change to ${indexSymbol}. Start from its own page.`);
  if (state === "effective" || (state === "announced" && !isAmendable(index, change)))
    refuse(`has held since the open on ${formatDay(effective)}. Propose a new change instead.`);
  if (state !== "announced")
    refuse(
      `is ${STATE_NAMES[state].toLowerCase()}, and only an announced change is postponed or cancelled. Choose another.`,
    );
}

/** Refuses a date that cannot be, and gives the ways in which it leaves the rulebook. */
function departuresOfDate({ index, change }: Pending, { from, to }: Move): string[] {
  const { result } = change.content;
  if (!to) {
    // A pending motion compares its departures word for word, so this is not `reviewNoun`.
    const noun = index.heading.upkeep === "walk" ? "rebalance" : "review";
    const skips = result.subject === "rebalance" && `a ${noun} in ${formatMonth(result.month)}`;
    return skips ? [`The rulebook calls for ${skips}, and this skips it.`] : [];
  }
  index.market.calendar.requireTradingDay(to, "effective");
  if (to <= from) {
    const message = `It is announced for ${formatDay(from)}. Choose a later day, or amend it to bring it forward.`;
    throw new Refusal("bad-input", message, { field: "effective" });
  }
  const { cessation, symbol } = index.heading;
  if (cessation && to >= cessation.effective) {
    const message = `${symbol} has its last close on ${formatDay(cessation.lastClose)}. Choose that day or an earlier one, or cancel the change.`;
    throw new Refusal("bad-input", message, { field: "effective" });
  }
  if (result.subject === "members")
    return changeDates(index, result.removed && index.market.byId(result.removed.id), to).departures;
  requireBeforeNextReview(index, result.month, to);
  return to > addMonths(from, 4) ? [`${formatDay(to)} is more than four months later. Check the year.`] : [];
}

/** One change's postponement. Null cancels it. */
export async function planMove(pending: Pending, to: MarketDate | null): Promise<PlannedMove> {
  requirePostponable(pending);
  const { index, change } = pending;
  const { id, title, contentHash, month, content } = change;
  const { date: from, reference: follows } = await lastAnnounced(change);
  if (!follows) throw new Refusal("conflict", `“${title}” was taken by default, and has no announcement to follow.`);
  const { changes, sharesAsOf } = announcementTextOf(content, contentHash, false);
  const move = {
    change: { id, title, contentHash, month, asOf: content.asOf, sharesAsOf, lines: changes },
    lingering: securitiesOf(index.latest.positions).flatMap((each) =>
      each.hasLeftBy(index.latest.date) ? each.id : [],
    ),
    follows,
    from,
    to,
  };
  const lines = restatedLines(index.market, move);
  const departures = [
    ...departuresOfDate(pending, move),
    ...(to ? leavingSentences(lines.filter((line) => line.change === "add")) : []),
    ...(await knockOnEffects(index, change, to)),
  ];
  return { ...pending, move, leavers: leavingSentences(lines), departures };
}

/** The rest of its family's reconstitutions that are announced for the same day and not yet in effect. */
export async function siblingsOf({ index, change }: { index: LoadedIndex; change: AnyProposal }): Promise<Pending[]> {
  const { family } = index.rules.rulebook;
  const { month, effective } = change;
  if (!family || !month) return [];
  const symbols = [...(await familiesBySymbol())].flatMap(([symbol, its]) =>
    its === family && symbol !== change.indexSymbol ? symbol : [],
  );
  const { date } = await lastAnnounced(change);
  const siblings: Pending[] = [];
  for (const indexSymbol of symbols.sort()) {
    for (const other of await loadProposals({ indexSymbol, month, effectiveOn: effective, state: "announced" })) {
      if (other.byDefault) continue;
      const its = await loadIndex(indexSymbol);
      if (isAmendable(its, other) && (await lastAnnounced(other)).date === date)
        siblings.push({ index: its, change: other });
    }
  }
  return siblings;
}
