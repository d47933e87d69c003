"use client";

import { useState, type ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { Choice, ChoiceGroup, TextArea, TextField } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatDay, formatMonth } from "@/lib/core/format";
import { reviewNoun, type IndexHeading, type OwedReview } from "@/lib/views/record/index-overview";

export type Defer = Action<{ indexSymbol: string; month: string; effective: string | null; reason: string }>;

export function DeferDialog({
  index,
  review,
  defer,
}: {
  index: IndexHeading;
  review: OwedReview;
  defer: Defer;
}): ReactNode {
  const [skip, setSkip] = useState(false);
  const { month } = review;
  return (
    <FormDialog
      opener="Skip or move…"
      openerClass="button compact"
      title={`Skip or move the ${formatMonth(month)} ${reviewNoun(index)}`}
      description={`It is due to take effect on ${formatDay(review.effective)}. The close stops before that day until it is announced, skipped or moved.`}
      confirm={skip ? `Skip this ${reviewNoun(index)} for good` : "Record the later date"}
      submit={(data) =>
        defer({
          indexSymbol: index.symbol,
          month,
          effective: skip ? null : textOf(data, "effective"),
          reason: textOf(data, "reason"),
        })
      }
    >
      <ChoiceGroup name="how" label="What happens">
        <Choice
          type="radio"
          name="how"
          label="Move it to a later date"
          checked={!skip}
          onChange={() => setSkip(false)}
        />
        <Choice type="radio" name="how" label="Skip it" checked={skip} onChange={() => setSkip(true)} />
      </ChoiceGroup>
      {!skip && <TextField type="date" name="effective" label="New effective date" min={review.effective} />}
      <TextArea name="reason" label="Reason" />
    </FormDialog>
  );
}
