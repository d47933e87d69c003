import { formatDay, formatLimit, formatMonth } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { editionOfReview } from "@/lib/engine/calendar/schedule";
import { changeConstituents, findNewcomer, findRemoval } from "@/lib/engine/changes/change-constituents";
import { departuresOf } from "@/lib/engine/changes/departures";
import { scheduledDates } from "@/lib/engine/changes/rebalance";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { securitiesOf } from "@/lib/engine/composition/positions";
import type { Market } from "@/lib/engine/market/market";
import { rankCandidates, type CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { DECISIONS } from "@/lib/engine/selection/select-constituents";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import type { ConstituentsResult, ProposalContent, ProposalResult } from "@/lib/records/proposal-content";
import type { ConstituentsRequest, ProposalRequest, RebalanceRequest } from "@/lib/records/proposal-request";
import { compareReview } from "@/lib/server/calculation/previews/compare-review";

type Timing = Pick<ProposalContent, "effective" | "noticeDue">;

/** The part of a loaded index that an evidence bundle can supply too. */
interface Pinned {
  market: Market;
  rules: { rulebook: Rulebook };
  record: { symbol: string };
}

export interface Calculation {
  result: ProposalResult;
  edition: string;
  departures: string[];
}

/** The record keeps each candidate's figures and outcomes, but not the constituents behind each of its checks. */
function forTheRecord({ excluded, candidates, ...walk }: CandidateRanking): ConstituentsResult["walk"] {
  const lean = candidates.map((each) => ({
    ...each,
    checks: each.checks.map((check) => ({ ...check, contributors: [] })),
  }));
  return { ...walk, candidates: lean };
}

function calculateConstituents(
  loaded: Pinned,
  request: ConstituentsRequest,
  base: IndexOnDate,
  effective: MarketDate,
): Calculation {
  const basis = {
    market: loaded.market,
    edition: editionOn(loaded.rules.rulebook, base.date),
    assumptions: readAssumptions(request.assumptions),
  };
  if (!basis.edition.schedule) {
    throw new Refusal(
      "bad-input",
      `The constituents of ${loaded.record.symbol} follow its screens every evening, with no vote. Correct the data instead.`,
    );
  }
  const removed = request.remove === null ? null : findRemoval(basis, base, request.remove);
  const added = request.add === null ? null : findNewcomer(basis, base, request.add);
  if (added?.leaving && added.hasLeftBy(effective)) {
    const message = `${request.add} leaves the market on ${formatDay(added.leaving.exDate)}, before it could enter. Choose another candidate.`;
    throw new Refusal("bad-input", message, { field: "add" });
  }
  if (!added && removed && !securitiesOf(base.positions).includes(removed)) {
    throw new Refusal("bad-input", `${request.remove} has left already. Choose a security to replace it.`, {
      field: "add",
    });
  }
  const walk = added && rankCandidates(basis, base, removed);
  const change = changeConstituents(basis, base, removed, added);
  // A delisting that was imported after its day was closed took nobody out, so the constituent leaves by this change.
  const missed = removed?.hasLeftBy(base.date) && securitiesOf(base.positions).includes(removed);
  const leaving = !missed && removed?.hasLeftBy(effective) ? removed.leaving : undefined;
  const leavesEarly = leaving ? { date: leaving.exDate, action: leaving.action } : null;
  return {
    result: { subject: "members", ...change, walk: walk && forTheRecord(walk), leavesEarly },
    edition: basis.edition.id,
    departures: departuresOf(basis.edition, change, walk),
  };
}

function calculateRebalance(
  { market, rules }: Pinned,
  request: RebalanceRequest,
  base: IndexOnDate,
  { effective, noticeDue }: Timing,
): Calculation {
  const { month, waivedCap, overrides } = request;
  const basis = {
    market,
    edition: editionOfReview(rules.rulebook, month),
    assumptions: readAssumptions(request.assumptions),
  };
  // A publisher may have recorded a later date than the schedule's.
  const dates = { ...scheduledDates(basis, month), announcement: noticeDue, effective };
  if (dates.weighting > base.date) {
    const message = `The ${formatMonth(month)} weights are set at the close of ${formatDay(dates.weighting)}. Close the index through that day first.`;
    throw new Refusal("missing-data", message, { field: "month" });
  }
  const target = compareReview(basis, base, dates, { waivedCap, overrides });
  const leavers = target.constituents.flatMap(({ id, symbol }) => {
    const { leaving } = market.byId(id);
    return leaving && leaving.exDate <= effective ? [{ id, symbol, date: leaving.exDate, action: leaving.action }] : [];
  });
  const waived = basis.edition.weighting.stages.filter(
    ({ cap }) => waivedCap !== null && Number(cap) < Number(waivedCap),
  );
  return {
    result: { subject: "rebalance", month, ...target, ...(target.selection && { leavers }) },
    edition: basis.edition.id,
    departures: [
      ...waived.map(
        ({ cap }) =>
          `The cap of ${formatLimit(cap, "share")} is waived, up to ${formatLimit(waivedCap ?? cap, "share")}.`,
      ),
      ...overrides.map(({ symbol, decision }) => `${symbol} is ${DECISIONS[decision]} by judgment.`),
    ],
  };
}

/** A proposal's figures, from its request and its base alone, so that they can be worked out again later. */
export function calculateResult(
  loaded: Pinned,
  request: ProposalRequest,
  base: IndexOnDate,
  timing: Timing,
): Calculation {
  return request.subject === "members"
    ? calculateConstituents(loaded, request, base, timing.effective)
    : calculateRebalance(loaded, request, base, timing);
}
