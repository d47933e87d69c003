import { Refusal } from "@/lib/core/problems";
import type { Difference } from "@/lib/records/proposal-facts";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { rulesOf } from "../kinds/kinds";

/** Empty unless the proposal is out of date. Once announced, it never is. */
export async function findDifferences(index: LoadedIndex, proposal: AnyProposal): Promise<Difference[]> {
  return UNANNOUNCED.includes(proposal.state) ? rulesOf(proposal.kind).differences(index, proposal) : [];
}

export function requireCurrent(differences: Difference[]): void {
  const [first] = differences;
  if (!first) return;
  const message = `This proposal is out of date (${first.what}: was ${first.was}, now ${first.now}). An analyst must recalculate it first.`;
  throw new Refusal("out-of-date", message);
}
