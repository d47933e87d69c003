"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { AssumptionsField } from "@/components/calculation/candidates/assumptions-field";
import { OverridesField } from "@/components/calculation/reviews/overrides-field";
import { Panel } from "@/components/ui/card";
import { Choice, TextField } from "@/components/ui/fields";
import { Form } from "@/components/ui/form";
import { Preview } from "@/components/ui/preview";
import { reaching, type Action } from "@/components/ui/requests";
import { useDebounced } from "@/components/ui/use-debounced";
import type { Outcome } from "@/lib/core/problems";
import type { ProposalInput } from "@/lib/records/proposal-request";
import { address } from "@/lib/views/addresses";
import type { Removable } from "@/lib/views/calculation/candidates";
import type { ProposalPreview } from "@/lib/views/decisions/proposal";
import type { IndexHeading } from "@/lib/views/record/index-overview";
import { ConstituentFields } from "./constituent-fields";
import type { Read } from "./proposal-actions";
import { inputOf, type Draft } from "./proposal-draft";
import { ProposalPreviewCards } from "./proposal-preview";
import { Judgment, Reason, SaveButtons } from "./wording-fields";

interface ProposalFormProps {
  index: IndexHeading;
  removable: Removable[];
  initial: Draft;
  /** The proposal being edited. */
  editing?: Read;
  actions: {
    preview: Action<{ input: ProposalInput; ownId?: string }, ProposalPreview>;
    /** Gives the proposal's id. */
    save: Action<{ input: ProposalInput; editing?: Read; draft: boolean }, string>;
  };
}

export function ProposalForm({ index, removable, initial, editing, actions }: ProposalFormProps): ReactNode {
  const router = useRouter();
  const [draft, setDraft] = useState(initial);
  const change = (changes: Partial<Draft>): void => setDraft((before) => ({ ...before, ...changes }));
  const input = inputOf(index.symbol, draft);
  const asked = useDebounced(JSON.stringify(input));
  const hasSubject = Boolean(draft.month ?? (draft.remove || draft.add.trim()));
  const { data: outcome, isFetching } = useQuery({
    queryKey: ["proposal", asked],
    queryFn: () => reaching(actions.preview({ input: JSON.parse(asked) as ProposalInput, ownId: editing?.proposalId })),
    placeholderData: keepPreviousData,
    enabled: hasSubject,
  });
  const preview = hasSubject && outcome?.ok ? outcome.value : null;
  // The suggested reason follows the preview, so nothing is saved while that is behind the form.
  const calculating = isFetching || asked !== JSON.stringify(input);
  const reason = draft.reason ?? preview?.suggestedReason ?? "";
  const needsTerms = outcome?.ok === false && ["caps-unreachable", "missing-data"].includes(outcome.refusal.code);
  const save = (data: FormData): Promise<Outcome<string>> =>
    actions.save({ input: { ...input, reason, judgment: draft.judgment }, editing, draft: data.has("draft") });

  return (
    <div className="split form-first">
      <Panel>
        <Form submit={save} onDone={(id) => router.push(address.proposal(id))}>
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
                  onChange={({ target }) => change({ waivedCap: target.value })}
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
          <SaveButtons editing={editing !== undefined} disabled={calculating} />
        </Form>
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
