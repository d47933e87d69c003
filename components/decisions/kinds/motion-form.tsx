"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { Form } from "@/components/ui/form";
import { Preview } from "@/components/ui/preview";
import { reaching, type Action } from "@/components/ui/requests";
import { useDebounced } from "@/components/ui/use-debounced";
import { formatDay } from "@/lib/core/format";
import type { MotionContent, MotionInput, MotionPreview } from "@/lib/records/motion";
import { address } from "@/lib/views/addresses";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { readOf, type Read } from "../proposals/proposal-actions";
import { Judgment, Reason, SaveButtons } from "../proposals/wording-fields";
import { viewOf } from "./kind-views";

export interface MotionActions {
  preview: Action<{ input: MotionInput; ownId?: string }, MotionPreview>;
  /** Gives the proposal's id. */
  save: Action<{ input: MotionInput; editing?: Read; draft: boolean }, string>;
}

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
  const router = useRouter();
  const [typedReason, setReason] = useState(editing?.content.request.reason);
  const [judgment, setJudgment] = useState(editing?.content.request.judgment ?? "");
  const asked = useDebounced(JSON.stringify(input));
  const { data: outcome, isFetching } = useQuery({
    queryKey: ["motion", asked],
    queryFn: () => reaching(actions.preview({ input: JSON.parse(asked) as MotionInput, ownId: editing?.id })),
    placeholderData: keepPreviousData,
    enabled: !lacking,
  });
  const preview = !lacking && outcome?.ok ? outcome.value : null;
  const reason = typedReason ?? preview?.suggestedReason ?? "";
  return (
    <div className="split form-first">
      <Panel>
        <Form
          submit={(data) =>
            actions.save({
              input: { ...input, reason, judgment },
              editing: editing && readOf(editing),
              draft: data.has("draft"),
            })
          }
          onDone={(id) => router.push(address.proposal(id))}
        >
          {children}
          <Reason text={reason} onChange={setReason} />
          <Judgment departures={preview?.content.departures ?? []} text={judgment} onChange={setJudgment} />
          <SaveButtons editing={editing !== undefined} disabled={isFetching || asked !== JSON.stringify(input)} />
        </Form>
      </Panel>
      <Preview outcome={lacking ? null : outcome} busy={isFetching} empty={lacking ?? ""}>
        {({ content }) => (
          <>
            <Panel title={content.wording.headline}>
              <p className="soft">
                {content.wording.paragraphs[0]} The notice is due {formatDay(content.noticeDue)}.
              </p>
            </Panel>
            {viewOf(content).workings(content)}
          </>
        )}
      </Preview>
    </div>
  );
}
