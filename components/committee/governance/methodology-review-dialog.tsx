"use client";

import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { Choice, ChoiceGroup, TextArea, TextField } from "@/components/ui/fields";
import { textsOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import type { MethodologyReviewInput, MethodologySubject } from "@/lib/views/publishing/methodology";
import { METHODOLOGY_OUTCOMES } from "@/lib/workflow/methodology-review";

export function MethodologyReviewDialog({
  subject: { subject, name, today, standing },
  record,
}: {
  subject: MethodologySubject;
  record: Action<MethodologyReviewInput>;
}): ReactNode {
  return (
    <FormDialog
      opener={
        <span>
          Record a review<span className="unseen"> of {name}</span>…
        </span>
      }
      openerClass={standing === "current" ? "button compact" : "button compact primary"}
      title={`Record the methodology review of ${name}`}
      description="Does the index still measure what it set out to, from data that can be relied on? The date is public, and the outcome is not. It cannot be edited."
      confirm="Record the review"
      submit={(data) => record({ subject, ...textsOf(data, "reviewedOn", "outcome", "findings") })}
    >
      <TextField
        type="date"
        name="reviewedOn"
        label="Held on"
        hint="The next is due a year later."
        defaultValue={today}
        max={today}
      />
      <ChoiceGroup name="outcome" label="Outcome">
        {Object.entries(METHODOLOGY_OUTCOMES).map(([outcome, label]) => (
          <Choice key={outcome} type="radio" name="outcome" value={outcome} label={label} />
        ))}
      </ChoiceGroup>
      <TextArea name="findings" label="Findings" rows={5} />
    </FormDialog>
  );
}
