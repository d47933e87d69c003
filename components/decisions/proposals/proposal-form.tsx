"use client";

import { useState, type ReactNode } from "react";
import { AssumptionsField } from "@/components/calculation/candidates/assumptions-field";
import { OverridesField } from "@/components/calculation/reviews/overrides-field";
import { Panel } from "@/components/ui/card";
import { Choice, TextField } from "@/components/ui/fields";
import { Preview } from "@/components/ui/preview";
import { useDebounced, usePreview } from "@/components/ui/use-preview";
import type { ProposalInput } from "@/lib/records/proposal-request";
import type { Removable } from "@/lib/views/calculation/candidates";
import type { ProposalPreview } from "@/lib/views/decisions/proposal";
import type { IndexHeading } from "@/lib/views/record/index-overview";
import { ConstituentFields } from "./constituent-fields";
import type { Read } from "./proposal-actions";
import { inputOf, type Draft } from "./proposal-draft";
import { ProposalPreviewCards } from "./proposal-preview";
import { SaveForm, type WritingActions } from "./save-form";
import { Judgment, Reason } from "./wording-fields";

interface ProposalFormProps {
  index: IndexHeading;
  removable: Removable[];
  initial: Draft;
  /** The proposal being edited. */
  editing?: Read;
  actions: WritingActions<ProposalInput, ProposalPreview>;
}

export function ProposalForm({ index, removable, initial, editing, actions }: ProposalFormProps): ReactNode {
  const [draft, setDraft] = useState(initial);
  const change = (changes: Partial<Draft>): void => setDraft((before) => ({ ...before, ...changes }));
  const input = inputOf(index.symbol, draft);
  const asked = useDebounced(JSON.stringify(input));
  const hasSubject = Boolean(draft.month ?? (draft.remove || draft.add.trim()));
  const query = { input: JSON.parse(asked) as ProposalInput, ownId: editing?.proposalId };
  const { data: outcome, isFetching } = usePreview("proposal", actions.preview, query, { enabled: hasSubject });
  const preview = hasSubject && outcome?.ok ? outcome.value : null;
  // The suggested reason follows the preview, so nothing is saved while that is behind the form.
  const calculating = isFetching || asked !== JSON.stringify(input);
  const reason = draft.reason ?? preview?.suggestedReason ?? "";
  const needsTerms = outcome?.ok === false && ["caps-unreachable", "missing-data"].includes(outcome.refusal.code);

  return (
    <div className="split form-first">
      <Panel>
        <SaveForm
          input={{ ...input, reason, judgment: draft.judgment }}
          editing={editing}
          save={actions.save}
          disabled={calculating}
        >
          {!draft.month && (
            <ConstituentFields
              index={index}
              removable={removable}
              draft={draft}
              defaultEffective={preview?.defaultEffective}
              onChange={change}
            />
          )}
          <Reason text={reason} onChange={(text) => change({ reason: text })} />
          {draft.month && index.byJudgment && (
            <OverridesField overrides={draft.overrides} onChange={(overrides) => change({ overrides })} />
          )}
          <Judgment
            departures={preview?.content.departures ?? []}
            text={draft.judgment}
            onChange={(judgment) => change({ judgment })}
          />
          <details open={needsTerms || draft.assumptions.length > 0 || draft.waivedCap !== "" || initial.resetBaseline}>
            <summary>Assumptions and waivers</summary>
            <div className="form">
              {draft.month && (
                <TextField
                  name="waivedCap"
                  label="Waive the caps, up to (%)"
                  hint="Raises any lower cap to this. It needs a written judgment."
                  inputMode="decimal"
                  value={draft.waivedCap}
                  onValue={(waivedCap) => change({ waivedCap })}
                />
              )}
              <AssumptionsField assumptions={draft.assumptions} onChange={(assumptions) => change({ assumptions })} />
              <Choice
                name="resetBaseline"
                label="Reset the baseline count"
                hint="The count check then measures from the number of constituents after this change."
                checked={draft.resetBaseline}
                onChange={({ target }) => change({ resetBaseline: target.checked })}
              />
            </div>
          </details>
        </SaveForm>
      </Panel>
      <Preview
        outcome={hasSubject ? outcome : null}
        busy={isFetching}
        empty="Choose a constituent to remove, a security to add, or both."
      >
        {({ content }) => <ProposalPreviewCards content={content} />}
      </Preview>
    </div>
  );
}
