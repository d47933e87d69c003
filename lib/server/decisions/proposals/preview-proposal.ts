import { formatMonth } from "@/lib/core/format-date";
import { nameAndSymbol } from "@/lib/core/format-text";
import { screenConstituents } from "@/lib/engine/screens/screen-constituents";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { proposalRequestSchema, type ProposalInput } from "@/lib/records/proposal-request";
import { validate } from "@/lib/server/platform/validate";
import { basisOn, loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { ProposalPreview } from "@/lib/views/decisions/proposal";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { calculateContent, datesOf } from "./calculate-content";

/** A first wording of the public reason, where the data gives one. */
function suggestReason(index: LoadedIndex, { result, asOf }: ProposalContent): string {
  if (result.subject === "rebalance")
    return `This is the scheduled ${result.selection ? "review" : "rebalance"} for ${formatMonth(result.month)}.`;
  const cured = result.continuingBefore.find(
    ({ id, status }) =>
      status === "breach" && result.continuingAfter.some((after) => after.id === id && after.status === "pass"),
  );
  const cure = cured ? `The change brings the index back within its continuing test “${cured.label}”.` : "";
  if (!result.removed) return cure;
  const [member] = screenConstituents(basisOn(index, asOf), [index.market.byId(result.removed.id)], asOf);
  const name = nameAndSymbol(result.removed);
  const failed = member?.screens.find(({ outcome }) => outcome === "fail");
  const action = result.leavesEarly?.action;
  if (action === "merger" || member?.standing === "alert") return `${name} is being taken over.`;
  if (action) return `${name} is ${action === "bankruptcy" ? "in bankruptcy" : "being delisted"}.`;
  return failed ? `${name} no longer meets the rule “${failed.label}”.` : cure;
}

/** A what-if: everything that the proposal would hold, with nothing saved. */
export async function previewProposal(actor: Actor, input: ProposalInput, ownId?: string): Promise<ProposalPreview> {
  const request = validate(proposalRequestSchema, input);
  authorise(actor, "read-pending");
  const index = await loadIndex(request.indexSymbol);
  const content = await calculateContent(index, request, { ownId });
  return {
    content,
    defaultEffective: datesOf(index, request).defaultEffective,
    suggestedReason: suggestReason(index, content),
  };
}
