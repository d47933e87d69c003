import { formatMonth, nameAndSymbol } from "@/lib/core/format";
import { attempt } from "@/lib/core/problems";
import { runChecks } from "@/lib/engine/checks/run-checks";
import { applyChange } from "@/lib/engine/composition/apply-change";
import { weigh } from "@/lib/engine/composition/weigh";
import { screenConstituents } from "@/lib/engine/screens/screen-constituents";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { proposalRequestSchema, type ProposalRequest } from "@/lib/records/proposal-request";
import { validate } from "@/lib/server/platform/validate";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { placeOf, projectIndex } from "@/lib/server/record/indices/project-index";
import { loadProposal, loadProposals, type LoadedProposal } from "@/lib/server/record/proposals/proposal-records";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { OPEN } from "@/lib/workflow/proposal-states";
import type { KindRules } from "../kinds/kind-rules";
import { calculateContent, datesOf, storedBase } from "./calculate-content";
import { calculateResult } from "./calculate-result";
import { changeDifferences, differencesSince } from "./change-differences";
import { requireAmendable, requireNoRival, storedSubject } from "./rivals";

/** A first wording of the public reason, where the data gives one. */
function suggestReason(index: LoadedIndex, { result, asOf }: ProposalContent): string {
  if (result.subject === "rebalance")
    return `This is the scheduled ${result.selection ? "reconstitution" : "rebalance"} for ${formatMonth(result.month)}.`;
  const resolved = result.continuingBefore.find(
    ({ id, status }) =>
      status === "breach" && result.continuingAfter.some((after) => after.id === id && after.status === "pass"),
  );
  const remedy = resolved ? `The change brings the index back within its constraint check “${resolved.label}”.` : "";
  if (!result.removed) return remedy;
  const [retention] = screenConstituents(basisOn(index, asOf), [index.market.byId(result.removed.id)], asOf);
  const name = nameAndSymbol(result.removed);
  const failed = retention?.screens.find(({ outcome }) => outcome === "fail");
  const action = result.leavesEarly?.action;
  if (action === "merger" || retention?.standing === "alert") return `${name} is being taken over.`;
  if (action) return `${name} is ${action === "bankruptcy" ? "in bankruptcy" : "being delisted"}.`;
  return failed ? `${name} no longer meets the rule “${failed.label}”.` : remedy;
}

/**
 * The same request on today's data and rules. After a correction it keeps its own date; where the index has moved on,
 * it takes the latest close, and the default effective date if its own has passed.
 */
async function recalculateChange(index: LoadedIndex, proposal: LoadedProposal): Promise<ProposalContent> {
  const { content, effective, id } = proposal;
  const movedOn = (await differencesSince(index, proposal)).length > 0;
  const opening = index.market.calendar.onOrAfter(effective);
  const request = { ...content.request, effective: opening > index.heading.today ? opening : null };
  const from = movedOn ? undefined : { index: storedBase(index, content), foreseen: content.base.foreseen };
  return calculateContent(index, validate(proposalRequestSchema, request), { ownId: id, from });
}

/** Later prices do not outdate a proposal, but voters should see what they have done to its checks. */
async function checksAtLatestClose(index: LoadedIndex, proposal: LoadedProposal): Promise<ProposalView["latest"]> {
  const { result, request } = proposal.content;
  const { date } = index.latest;
  if (!OPEN.includes(proposal.state) || date <= result.change.sharesAsOf) return null;
  const basis = basisOn(index, date, readAssumptions(request.assumptions));
  const { positions, baselineCount } = (await projectIndex(index, placeOf(proposal))).index;
  const rules =
    (result.subject === "members" && result.added && basis.edition.replacement?.tests) || basis.edition.tests;
  const checks = attempt(() =>
    runChecks(rules, basis, weigh(applyChange(index.market, positions, result.change, date), date), baselineCount),
  );
  return checks.ok ? { date, checks: checks.value } : null;
}

/** The rules that the kinds stored as `ProposalContent` have in common. */
export const CHANGE_RULES: KindRules<ProposalContent, ProposalRequest> = {
  request: proposalRequestSchema,
  recalculate: recalculateChange,
  differences: changeDifferences,
  latestChecks: checksAtLatestClose,
  links: ({ result, request }) => ({
    month: result.subject === "rebalance" ? result.month : null,
    amendsId: request.amends,
  }),

  async calculate(index, request, { ownId, amendsId = request.amends }) {
    const content = await calculateContent(index, { ...request, amends: amendsId }, { ownId });
    const { defaultEffective } = datesOf(index, request);
    return { content, defaultEffective, suggestedReason: suggestReason(index, content) };
  },

  async requireUnrivalled(reader, index, content, ownId) {
    const subject = storedSubject(index, content);
    const open = await loadProposals({ indexSymbol: content.index.symbol, state: OPEN }, reader);
    requireNoRival(
      index,
      subject,
      open.filter(({ id }) => id !== ownId),
    );
    if (subject.amends) requireAmendable(index, subject, await loadProposal(subject.amends, reader));
  },

  replay({ market, rulebook }, content) {
    const pinned = { market, rules: { rulebook }, record: content.index };
    const { result, edition } = calculateResult(pinned, content.request, storedBase(pinned, content), content);
    return { recorded: { ...content.result, edition: content.pins.edition }, fresh: { ...result, edition } };
  },
};
