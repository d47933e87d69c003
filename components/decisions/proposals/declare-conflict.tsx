"use client";

import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { Choice, ChoiceGroup, TextArea } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import type { ProposalActions, Read } from "./proposal-actions";

export type Declare = ProposalActions["declare"];

interface DeclareConflictProps {
  /** Of several, the member ticks those that the conflict touches. */
  proposals: (Read & { indexSymbol?: string })[];
  declare: Declare;
}

export function DeclareConflict({ proposals, declare }: DeclareConflictProps): ReactNode {
  const several = proposals.length > 1;
  const submit = (data: FormData): ReturnType<Declare> => {
    const ticked = data.getAll("proposals");
    return declare({
      proposals: proposals
        .filter(({ proposalId }) => !several || data.has("all") || ticked.includes(proposalId))
        .map(({ proposalId, contentHash }) => ({ proposalId, contentHash })),
      text: textOf(data, "text"),
      recuse: textOf(data, "recuse") === "yes",
    });
  };
  return (
    <div>
      <FormDialog
        opener="Declare a conflict…"
        openerClass="link"
        title="Declare a conflict of interest"
        description="The committee sees your declaration, and it stays on record."
        confirm="Record the declaration"
        submit={submit}
      >
        {several && (
          <ChoiceGroup name="proposals" label="The indices that it touches">
            <Choice name="all" label={`All ${proposals.length}`} />
            <div className="choice-grid">
              {proposals.map(({ proposalId, indexSymbol }) => (
                <Choice key={proposalId} name="proposals" value={proposalId} label={indexSymbol} />
              ))}
            </div>
          </ChoiceGroup>
        )}
        <TextArea name="text" label="The conflict" />
        <ChoiceGroup name="recuse" label="What follows">
          <Choice
            type="radio"
            name="recuse"
            value="yes"
            defaultChecked
            label="I recuse myself"
            hint="You no longer count toward the quorum, nor does any vote that you cast. This cannot be undone."
          />
          <Choice type="radio" name="recuse" value="no" label="I declare the interest, and still vote" />
        </ChoiceGroup>
      </FormDialog>
    </div>
  );
}
