"use client";

import type { ReactNode } from "react";
import { Part } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { formatInstant } from "@/lib/core/format";
import type { MinutesProgress } from "@/lib/views/committee/meeting";
import type { MeetingActions } from "./meeting-actions";

interface MinutesApprovalProps extends Omit<MinutesProgress, "minutes"> {
  meetingId: string;
  answer: MeetingActions["answer"];
}

export function MinutesApproval({
  meetingId,
  hash,
  approvedAt,
  needed,
  responses,
  answer,
}: MinutesApprovalProps): ReactNode {
  const you = approvedAt ? undefined : responses.find(({ isYou }) => isYou);
  const read = { meetingId, minutesHash: hash };
  return (
    <Part
      title="Approval"
      note={
        approvedAt
          ? "Approved minutes never change."
          : `It needs approval from ${needed} of the members who attended. A correction voids the approvals.`
      }
    >
      <ul className="stack tight" aria-label="Approvals">
        {responses.map(({ name, isYou, at, correction }, position) => (
          <li key={position}>
            <div className="pair">
              <span>
                {name} {isYou && "(you)"}
              </span>
              {!at ? (
                <span className="soft">Waiting</span>
              ) : (
                <span className={correction ? "near" : "pass"}>
                  {correction ? "△ Correction" : "✓ Approved"}{" "}
                  <span className="soft small stamp">{formatInstant(at)}</span>
                </span>
              )}
            </div>
            {correction && <p className="typed soft">“{correction}”</p>}
          </li>
        ))}
      </ul>
      {you && (
        <Form submit={() => answer({ ...read, correction: null })}>
          <div className="cluster">
            <SubmitButton disabled={you.at !== null && !you.correction}>Approve the minutes</SubmitButton>
            <FormDialog
              opener="Ask for a correction…"
              title="Ask for a correction"
              description="Notes and attendance can be corrected. Votes and outcomes are the record, and cannot."
              confirm="Send the request"
              submit={(data) => answer({ ...read, correction: textOf(data, "correction") })}
            >
              <TextArea name="correction" label="What should be corrected" />
            </FormDialog>
          </div>
        </Form>
      )}
    </Part>
  );
}
