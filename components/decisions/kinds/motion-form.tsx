"use client";

import { useState, type ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { Preview } from "@/components/ui/preview";
import { useDebounced, usePreview } from "@/components/ui/use-preview";
import { formatDay } from "@/lib/core/format";
import type { MotionContent, MotionInput, MotionPreview } from "@/lib/records/motion";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { readOf } from "../proposals/proposal-actions";
import { SaveForm, type WritingActions } from "../proposals/save-form";
import { Judgment, Reason } from "../proposals/wording-fields";
import { viewOf } from "./kind-views";

export type MotionActions = WritingActions<MotionInput, MotionPreview>;

interface MotionFormProps {
  input: Pick<MotionInput, "kind" | "indexSymbol" | "terms">;
  /** What is still to be chosen, while the terms cannot be calculated. */
  lacking?: string;
  editing?: ProposalView<MotionContent>;
  actions: MotionActions;
  /** The fields of its terms. */
  children?: ReactNode;
}

/** The form of any motion, beside what it would do. */
export function MotionForm({ input, lacking, editing, actions, children }: MotionFormProps): ReactNode {
  const [typedReason, setReason] = useState(editing?.content.request.reason);
  const [judgment, setJudgment] = useState(editing?.content.request.judgment ?? "");
  const asked = useDebounced(JSON.stringify(input));
  const query = { input: JSON.parse(asked) as MotionInput, ownId: editing?.id };
  const { data: outcome, isFetching } = usePreview("motion", actions.preview, query, { enabled: !lacking });
  const preview = !lacking && outcome?.ok ? outcome.value : null;
  const reason = typedReason ?? preview?.suggestedReason ?? "";
  return (
    <div className="split form-first">
      <Panel>
        <SaveForm
          input={{ ...input, reason, judgment }}
          editing={editing && readOf(editing)}
          save={actions.save}
          disabled={isFetching || asked !== JSON.stringify(input)}
        >
          {children}
          <Reason text={reason} onChange={setReason} />
          <Judgment departures={preview?.content.departures ?? []} text={judgment} onChange={setJudgment} />
        </SaveForm>
      </Panel>
      <Preview outcome={lacking ? null : outcome} busy={isFetching} empty={lacking ?? ""}>
        {({ content }) => (
          <>
            <Panel title={content.wording.headline}>
              <p className="soft">
                {content.wording.paragraphs[0]} The announcement is due {formatDay(content.noticeDue)}.
              </p>
            </Panel>
            {viewOf(content).workings(content)}
          </>
        )}
      </Preview>
    </div>
  );
}
