"use client";

import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/fields";
import type { MotionContent } from "@/lib/records/motion";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { MotionForm, type MotionActions } from "../kinds/motion-form";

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
        onValue={setEffective}
      />
    </MotionForm>
  );
}
