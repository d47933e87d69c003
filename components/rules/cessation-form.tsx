"use client";

import { useState, type ReactNode } from "react";
import type { MotionContent } from "@/lib/views/motion";
import type { ProposalView } from "@/lib/views/proposal";
import { MotionForm, type MotionActions } from "../motions/motion-form";
import { TextField } from "../ui/fields";

interface CessationFormProps {
  indexSymbol: string;
  firstDate: string;
  editing?: ProposalView<MotionContent>;
  actions: MotionActions;
}

export function CessationForm({ indexSymbol, firstDate, editing, actions }: CessationFormProps): ReactNode {
  const [effective, setEffective] = useState(firstDate);
  return (
    <MotionForm
      input={{ kind: "cessation", indexSymbol, terms: { effective } }}
      lacking={effective ? undefined : "Choose the first day with no level."}
      editing={editing}
      actions={actions}
    >
      <TextField
        type="date"
        name="effective"
        label="First day with no level"
        hint="The last close is that of the trading day before. Name any alternative index in the reason."
        value={effective}
        onChange={({ target }) => setEffective(target.value)}
      />
    </MotionForm>
  );
}
