"use client";

import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/buttons";
import { Part } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { address } from "@/lib/views/addresses";
import type { ProposalActions, Read } from "./proposal-actions";

interface AuthorPanelProps {
  read: Read;
  isDraft: boolean;
  outOfDate: boolean;
  actions: ProposalActions;
}

export function AuthorPanel({ read, isDraft, outOfDate, actions }: AuthorPanelProps): ReactNode {
  const note = outOfDate
    ? "Recalculating keeps your choices, and voids the votes."
    : isDraft
      ? "The committee cannot vote on a draft."
      : "Any edit voids the votes.";
  return (
    <Part title="As an analyst" note={note}>
      <Form submit={() => (outOfDate ? actions.recalculate(read) : actions.submit(read))}>
        <div className="cluster">
          {(outOfDate || isDraft) && <SubmitButton>{outOfDate ? "Recalculate" : "Put to the vote"}</SubmitButton>}
          <ButtonLink href={`${address.proposal(read.proposalId)}/edit`}>Edit</ButtonLink>
          <FormDialog
            opener="Withdraw…"
            title="Withdraw this proposal"
            description="It stays on record, and cannot be opened again."
            confirm="Withdraw the proposal"
            submit={(data) => actions.withdraw({ ...read, reason: textOf(data, "reason") })}
          >
            <TextArea name="reason" label="Reason" />
          </FormDialog>
        </div>
      </Form>
    </Part>
  );
}
