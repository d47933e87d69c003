import { formatDay, formatMonth } from "@/lib/core/format";
import { attempt } from "@/lib/core/problems";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { ENGINE_VERSION } from "@/lib/engine/version";
import { differencesBetween, type Difference } from "@/lib/records/proposal-facts";
import { stored } from "@/lib/server/platform/results/stored-results";
import { changeDates } from "@/lib/server/record/indices/change-dates";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import { placeOf, projectIndex } from "@/lib/server/record/indices/project-index";
import { loadProposal, type LoadedProposal } from "@/lib/server/record/proposals/proposal-records";
import { storedBase } from "./calculate-content";
import { calculateResult } from "./calculate-result";
import { isAmendable } from "./rivals";

function dateDifferences(index: LoadedIndex, { effective, month }: LoadedProposal): Difference[] {
  const was = formatDay(effective);
  const review = month === null ? null : owedSchedule(index).find((owed) => owed.month === month);
  if (month !== null && !review)
    return [{ what: `${formatMonth(month)} rebalance`, was: "owed", now: "no longer owed" }];
  if (review && review.effective !== effective)
    return [{ what: "Effective date", was, now: formatDay(review.effective) }];
  const closure = index.market.calendar.closure(effective);
  if (closure) return [{ what: "Effective date", was, now: `a market closure (${closure})` }];
  return effective <= index.heading.today
    ? [{ what: "Effective date", was, now: "passed, with no announcement published" }]
    : [];
}

/** A constituent that it removes, or knew to be leaving, may go early: that much it foresaw. */
async function constituentDifferences(index: LoadedIndex, proposal: LoadedProposal): Promise<Difference[]> {
  const { result } = proposal.content;
  const leavers = result.subject === "rebalance" ? (result.leavers ?? []) : [];
  const removed = [...result.change.removes, ...leavers.map(({ id }) => id)].map((id) => index.market.byId(id));
  const then = securitiesOf(storedBase(index, proposal.content).positions);
  const now = securitiesOf((await projectIndex(index, placeOf(proposal))).index.positions);
  return [...new Set([...then, ...now])]
    .filter((security) => !removed.includes(security) && then.includes(security) !== now.includes(security))
    .map((security) => {
      const what = `${security.symbolOn(index.latest.date)}, by the effective date`;
      return then.includes(security)
        ? { what, was: "a constituent", now: "not a constituent" }
        : { what, was: "not a constituent", now: "a constituent" };
    });
}

/** A scheduled change that is put off takes its freeze with it. */
function freezeDifferences(index: LoadedIndex, { content }: LoadedProposal): Difference[] {
  const { result, effective, departures } = content;
  if (result.subject !== "members" || effective <= index.heading.today) return [];
  if (!index.market.calendar.isTradingDay(effective)) return [];
  const removed = result.removed && index.market.byId(result.removed.id);
  const unjudged = changeDates(index, removed, effective).departures.some((each) => !departures.includes(each));
  return unjudged ? [{ what: "Effective date", was: formatDay(effective), now: "inside a changed freeze" }] : [];
}

async function amendmentDifferences(index: LoadedIndex, { amendsId }: LoadedProposal): Promise<Difference[]> {
  const amended = amendsId === null ? null : await loadProposal(amendsId);
  if (!amended || isAmendable(index, amended)) return [];
  return [{ what: `“${amended.title}”, which this amends`, was: "pending", now: "no longer pending" }];
}

/** What has moved on since its date. Fixing any of these takes a calculation at the latest close. */
export async function differencesSince(index: LoadedIndex, proposal: LoadedProposal): Promise<Difference[]> {
  const dates = dateDifferences(index, proposal);
  const members = proposal.effective > index.latest.date ? await constituentDifferences(index, proposal) : [];
  return [...dates, ...members, ...(await amendmentDifferences(index, proposal))];
}

/** What differs when it is calculated again as of its own date. Later prices cannot show up here. */
function inputDifferences(index: LoadedIndex, { content }: LoadedProposal): Difference[] {
  const { pins, request, result } = content;
  const differences: Difference[] = [];
  if (content.index.rehearsal !== index.record.rehearsal)
    differences.push({ what: "The index", was: "a rehearsal", now: "live" });
  if (pins.rulebookHash !== index.rules.hash) {
    differences.push({
      what: "Rulebook version",
      was: pins.rulebookHash.slice(0, 8),
      now: index.rules.hash.slice(0, 8),
    });
  } else if (pins.dataVersion === index.dataVersion && pins.engineVersion === ENGINE_VERSION) {
    return differences;
  }
  const fresh = attempt(() => calculateResult(index, request, storedBase(index, content), content));
  if (!fresh.ok) return [...differences, { what: "The calculation", was: "possible", now: fresh.refusal.message }];
  return [...differences, ...differencesBetween(result, fresh.value.result)];
}

/** Stored, since it recalculates the whole proposal after any import. A close or a vote cannot alter the answer. */
function storedInputDifferences(index: LoadedIndex, proposal: LoadedProposal): Promise<Difference[]> {
  const versions = {
    dataVersion: index.dataVersion,
    content: proposal.contentHash,
    rules: index.rules.hash,
    rehearsal: index.record.rehearsal,
  };
  return stored(`inputs ${proposal.id}`, versions, async () => inputDifferences(index, proposal));
}

export async function changeDifferences(index: LoadedIndex, proposal: LoadedProposal): Promise<Difference[]> {
  return [
    ...(await differencesSince(index, proposal)),
    ...freezeDifferences(index, proposal),
    ...(await storedInputDifferences(index, proposal)),
  ];
}
