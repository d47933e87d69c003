"use client";

import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { TextArea } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { formatInstant } from "@/lib/core/format";
import type { Remark } from "@/lib/views/decisions/proposal";
import type { ProposalActions } from "./proposal-actions";

interface DiscussionProps {
  proposalId: string;
  remarks: Remark[];
  /** Null for someone who may only read. */
  comment: ProposalActions["comment"] | null;
}

export function Discussion({ proposalId, remarks, comment }: DiscussionProps): ReactNode {
  return (
    <Panel title="Discussion">
      {remarks.length === 0 && <p className="soft">Nobody has commented.</p>}
      {remarks.map(({ id, name, at, text, label }) => (
        <div key={id}>
          <b>{name}</b>{" "}
          <span className="soft small">
            {label && `${label} · `}
            {formatInstant(at)}
          </span>
          <p className="typed">{text}</p>
        </div>
      ))}
      {comment && (
        <Form submit={(data) => comment({ proposalId, text: textOf(data, "text") })} onDone={(_, form) => form.reset()}>
          <TextArea name="text" label={<span className="unseen">Your comment</span>} placeholder="Add a comment" />
          <div>
            <SubmitButton className="button">Comment</SubmitButton>
          </div>
        </Form>
      )}
    </Panel>
  );
}
