import { formatDay, formatMonth } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { toHoldings, toPositions } from "@/lib/engine/composition/positions";
import { ENGINE_VERSION } from "@/lib/engine/version";
import type { ProposalContent, ProposalResult } from "@/lib/records/proposal-content";
import type { ProposalKind } from "@/lib/records/proposal-kinds";
import type { ProposalRequest } from "@/lib/records/proposal-request";
import { requirePlaceToFill } from "@/lib/server/calculation/indices/constituent-concerns";
import { changeDates, type ChangeDates } from "@/lib/server/record/indices/change-dates";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { requireOwed } from "@/lib/server/record/indices/owed-reviews";
import { changesBefore, projectIndex, type Place, type Projection } from "@/lib/server/record/indices/project-index";
import { reviewNoun } from "@/lib/views/record/index-overview";
import { calculateResult } from "./calculate-result";
import { requireNoRival, subjectOf } from "./rivals";

function kindFor(request: ProposalRequest): ProposalKind {
  if (request.subject === "rebalance") return "rebalance";
  return request.add === null ? "removal" : request.remove === null ? "addition" : "replacement";
}

export function datesOf(index: LoadedIndex, request: ProposalRequest): ChangeDates {
  if (request.subject === "members") {
    const removed = request.remove === null ? null : index.market.require(request.remove, index.latest.date, "remove");
    return changeDates(index, removed, request.effective);
  }
  const { announcement, effective } = requireOwed(index, request.month);
  if (effective <= index.heading.today) {
    const message = `The ${formatMonth(request.month)} ${reviewNoun(index.heading)} was due on ${formatDay(effective)}. A publisher must record a later date, or that it is skipped.`;
    throw new Refusal("conflict", message, { field: "month" });
  }
  return { effective, defaultEffective: effective, noticeDue: announcement, departures: [] };
}

export function storedBase({ market }: Pick<LoadedIndex, "market">, { asOf, base }: ProposalContent): IndexOnDate {
  return { date: asOf, positions: toPositions(market, base.holdings), baselineCount: base.baselineCount };
}

async function requireConstituentOrVacancy(index: LoadedIndex, result: ProposalResult): Promise<void> {
  const removed = result.subject === "members" && result.removed;
  if (removed && !result.rows.some(({ id }) => id === removed.id))
    await requirePlaceToFill(index, index.market.byId(removed.id));
}

export interface ContentOptions extends Pick<Place, "announcedOnly"> {
  /** The proposal being edited, which must not foresee itself. */
  ownId?: string;
  /** To calculate as of an earlier day than the latest close. */
  from?: Projection;
}

export async function calculateContent(
  index: LoadedIndex,
  request: ProposalRequest,
  { ownId, from, announcedOnly }: ContentOptions = {},
): Promise<ProposalContent> {
  const { effective, noticeDue, departures } = datesOf(index, request);
  const place = {
    effective,
    isRebalance: request.subject === "rebalance",
    approvedAt: null,
    ignoring: [ownId ?? null, request.amends],
    announcedOnly,
  };
  // Otherwise the engine would say that it is not a constituent, because an approved change has removed it.
  requireNoRival(index, subjectOf(index, request), await changesBefore(index, place));
  const { index: base, foreseen } = from ?? (await projectIndex(index, place));
  const calculation = calculateResult(index, request, base, { effective, noticeDue });
  await requireConstituentOrVacancy(index, calculation.result);
  const { symbol, name, rehearsal } = index.heading;
  return {
    format: 1,
    kind: kindFor(request),
    index: { symbol, name, rehearsal },
    request: { ...request, indexSymbol: symbol },
    asOf: base.date,
    noticeDue,
    effective,
    pins: {
      dataVersion: index.dataVersion,
      rulebookHash: index.rules.hash,
      edition: calculation.edition,
      engineVersion: ENGINE_VERSION,
    },
    base: { holdings: toHoldings(base.positions, base.date), baselineCount: base.baselineCount, foreseen },
    result: calculation.result,
    departures: [...calculation.departures, ...departures],
  };
}
