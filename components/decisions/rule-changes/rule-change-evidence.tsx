import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { formatDay } from "@/lib/core/format";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { effectSentence } from "@/lib/records/rule-change-wording";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { RuleChangeRecord } from "@/lib/views/decisions/rule-changes";
import { UNDECIDED } from "@/lib/workflow/consultation";
import { can, type Actor } from "@/lib/workflow/roles";
import { ConsultationPanel, type ConsultationActions } from "../consultations/consultation-panel";
import { BacktestPanel, type StartBacktest } from "./backtest-panel";
import { EffectPanel } from "./effect-panel";
import { RuleChangeWorkings } from "./rule-change-workings";

interface RuleChangeEvidenceProps {
  proposal: ProposalView<RuleChangeContent>;
  record: RuleChangeRecord;
  user: Actor;
  actions: ConsultationActions & { startBacktest: StartBacktest };
}

/** All that a voter weighs: what the public said, the difference, its effect and the backtest. */
export function RuleChangeEvidence({ proposal, record, user, actions }: RuleChangeEvidenceProps): ReactNode {
  const { latest, backtest, consultation } = record;
  const mayTest = can(user, "test-rules") && UNDECIDED.includes(proposal.state);
  return (
    <>
      <ConsultationPanel proposal={proposal} consultation={consultation} user={user} actions={actions} />
      <RuleChangeWorkings content={proposal.content} />
      {latest && (
        <Panel title={`Again at the close of ${formatDay(latest.review.date)}`} note={effectSentence(latest)}>
          <details>
            <summary>The securities and weights on that day</summary>
            <div className="stack">
              <EffectPanel id="latest" effect={latest} title="Effect at the latest close" />
            </div>
          </details>
        </Panel>
      )}
      <BacktestPanel proposalId={proposal.id} view={backtest} start={mayTest ? actions.startBacktest : null} />
    </>
  );
}
