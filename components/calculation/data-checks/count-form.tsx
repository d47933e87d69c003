"use client";

import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textsOf } from "@/components/ui/form";
import { formatNumber } from "@/lib/core/format";
import type { FixView } from "@/lib/views/calculation/data-checks";
import type { FixActions } from "./quality-actions";

export function CountForm({
  view: { security, date, focus },
  correct,
}: {
  view: FixView;
  correct: FixActions["correctCount"];
}): ReactNode {
  const suggested = focus?.remedy.enter === "count" ? { ...focus, shares: focus.remedy.shares } : null;
  return (
    <Panel title="One share count for a period" note="It is adjusted for any split inside the period.">
      <Form
        submit={(data) => correct({ securityId: security.id, ...textsOf(data, "from", "through", "shares", "reason") })}
        onDone={(_, form) => form.reset()}
      >
        <div className="fields narrow">
          <TextField name="from" label="First day" type="date" defaultValue={suggested?.from ?? date} />
          <TextField name="through" label="Last day" type="date" defaultValue={suggested?.through ?? date} />
        </div>
        <TextField
          name="shares"
          label="Shares on the first day"
          inputMode="decimal"
          autoComplete="off"
          autoFocus={suggested !== null}
          defaultValue={suggested?.shares ? formatNumber(suggested.shares) : ""}
          hint={suggested?.shares && "Suggested from the previous count. Check it against a filing."}
        />
        <TextField name="reason" label="Reason for the count" autoComplete="off" />
        <div>
          <SubmitButton className={suggested ? undefined : "button"}>Correct the count</SubmitButton>
        </div>
      </Form>
    </Panel>
  );
}
