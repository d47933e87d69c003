import { hashOf } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import type { Reader } from "@/lib/server/platform/database/client";
import { loadOfKind, type AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { hashOfRules } from "./read-draft";

export type LoadedRuleChange = AnyProposal<RuleChangeContent>;

export async function loadRuleChange(id: string, reader?: Reader): Promise<LoadedRuleChange> {
  const [motion] = await loadOfKind("rule-change", { id }, reader);
  if (motion) return motion;
  throw new Refusal("not-found", "There is no such rule change. Choose one from the list of proposals.");
}

/** All that a backtest of it depends on, but for the data. A change of dates or wording leaves it the same. */
export function comparisonHash({ pins, request: { terms } }: RuleChangeContent): string {
  return hashOf([pins.rulebookHash, hashOfRules(terms.text), terms.assumptions]);
}
