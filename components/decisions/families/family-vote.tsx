"use client";

import { useState, type ReactNode } from "react";
import { BatchReport } from "@/components/platform/batch-report";
import { Panel } from "@/components/ui/card";
import { TextArea } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { counted, listed } from "@/lib/core/format";
import type { FamilyProposal, FamilyVoteReport } from "@/lib/views/decisions/family";
import { DeclareConflict } from "../proposals/declare-conflict";
import { readOf, type FamilyActions, type ReviewKey } from "./family-actions";

type Row = { symbol: string; proposal: FamilyProposal };

interface FamilyVoteProps extends Pick<FamilyActions, "vote" | "declare"> {
  review: ReviewKey;
  batch: Row[];
  held: Row[];
}

function titleOf({ voted, heldBack }: FamilyVoteReport): string {
  const held = heldBack.length > 0 ? `, and ${listed(heldBack)} ${heldBack.length > 1 ? "are" : "is"} held back` : "";
  return `Your vote is cast on ${counted(voted.length, "index", "indices")}${held}`;
}

export function FamilyVote({ review, batch, held, vote, declare }: FamilyVoteProps): ReactNode {
  const [report, setReport] = useState<FamilyVoteReport | null>(null);
  const isOpen = batch.length + held.length > 0;
  if (!isOpen && !report) return null;
  const symbols = listed(held.map(({ symbol }) => symbol));
  const indices = counted(batch.length, "index", "indices");
  const holding = held.length > 0 ? ` and hold back ${held.length}` : "";
  const alreadyCast = (choice: string): boolean =>
    held.length === 0 && batch.every(({ proposal }) => proposal.yourVote === choice);
  const submit = (data: FormData): ReturnType<typeof vote> =>
    vote({
      ...review,
      choice: textOf(data, "choice") === "approve" ? "approve" : "abstain",
      proposals: batch.map(readOf),
      holdBack: held.map(readOf),
      reason: textOf(data, "reason"),
    });
  return (
    <Panel
      id="vote"
      title="Your vote"
      note={
        isOpen &&
        "It counts on each proposal as it stands. To question or reject an index, tick Hold back: it then leaves the batch for everyone, and goes on by itself."
      }
    >
      <Form submit={submit} onDone={setReport}>
        {report && <BatchReport title={titleOf(report)} leftOut={report.skipped} />}
        {held.length > 0 && (
          <TextArea
            name="reason"
            label={`Why you hold back ${symbols}`}
            hint="The analyst and the other members see this."
          />
        )}
        {isOpen && (
          <div className="cluster">
            <SubmitButton name="choice" value="approve" disabled={alreadyCast("approve")}>
              {batch.length > 0 ? `Approve ${indices}${holding}` : `Hold back ${symbols}`}
            </SubmitButton>
            {batch.length > 0 && (
              <SubmitButton className="button" name="choice" value="abstain" disabled={alreadyCast("abstain")}>
                Abstain on {indices}
                {holding}
              </SubmitButton>
            )}
          </div>
        )}
      </Form>
      {isOpen && (
        <DeclareConflict
          proposals={[...batch, ...held].map((row) => ({ ...readOf(row), indexSymbol: row.symbol }))}
          declare={declare}
        />
      )}
    </Panel>
  );
}
