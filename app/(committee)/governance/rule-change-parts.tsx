import type { ReactNode } from "react";
import { RuleChangeEvidence } from "@/components/decisions/rule-changes/rule-change-evidence";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { getRuleChangeRecord } from "@/lib/server/decisions/rule-changes/get-rule-change-record";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { Actor } from "@/lib/workflow/roles";
import {
  endConsultationAction,
  extendConsultationAction,
  openConsultationAction,
  recordLetterAction,
  startRuleBacktestAction,
} from "./actions";

const actions = {
  open: openConsultationAction,
  extend: extendConsultationAction,
  end: endConsultationAction,
  recordLetter: recordLetterAction,
  startBacktest: startRuleBacktestAction,
};

/** What a proposal's page shows otherwise for a rule change. Any other kind gets nothing. */
export async function ruleChangeParts(
  user: Actor,
  proposal: ProposalView,
): Promise<{ workings?: ReactNode; hold?: string | null }> {
  const record = await getRuleChangeRecord(user, proposal);
  if (!record) return {};
  const change = proposal as ProposalView<RuleChangeContent>;
  return {
    hold: record.hold,
    workings: <RuleChangeEvidence proposal={change} record={record} user={user} actions={actions} />,
  };
}
