"use client";

import { useState, type ReactNode } from "react";
import { TextCallout } from "@/components/ui/card";
import { Choice, ChoiceGroup, Options, SelectField, TextField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import type { TreatmentContent } from "@/lib/records/treatment";
import { address } from "@/lib/views/addresses";
import type { TreatmentDraft } from "@/lib/views/calculation/corporate-actions";
import { OPTION_NAMES, type Option } from "@/lib/views/calculation/treatment-results";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { MotionForm, type MotionActions } from "../kinds/motion-form";

interface TreatmentFormProps {
  draft: TreatmentDraft;
  editing?: ProposalView<TreatmentContent>;
  actions: MotionActions;
}

export function TreatmentForm({ draft, editing, actions }: TreatmentFormProps): ReactNode {
  const [terms, setTerms] = useState(draft.terms);
  const change = (changes: Partial<typeof terms>): void => setTerms((before) => ({ ...before, ...changes }));
  const choose = (option: Option): void =>
    change({
      option,
      replace: option === "add-child-replacing" ? (terms.replace ?? draft.others[0] ?? null) : terms.replace,
    });
  return (
    <MotionForm
      input={{ kind: "treatment", indexSymbol: draft.index.symbol, terms }}
      editing={editing}
      actions={actions}
    >
      {draft.announcedIn && (
        <TextCallout tone="accent">
          <Link href={address.announcement(draft.announcedIn)}>{draft.announcedIn}</Link> has announced a treatment. The
          announcement of this choice will supersede it.
        </TextCallout>
      )}
      <ChoiceGroup name="option" label="Treatment">
        {draft.options.map((option) => (
          <Choice
            key={option}
            type="radio"
            name="option"
            label={OPTION_NAMES[option]}
            checked={terms.option === option}
            onChange={() => choose(option)}
          />
        ))}
      </ChoiceGroup>
      {terms.option === "add-child-replacing" && (
        <SelectField
          name="replace"
          label="The constituent that leaves"
          hint="Lightest first."
          value={terms.replace ?? ""}
          onValue={(replace) => change({ replace })}
        >
          <Options of={draft.others} />
        </SelectField>
      )}
      {terms.matter === "suspension" && (
        <TextField
          type="date"
          name="date"
          label="Before the open on"
          value={terms.date ?? ""}
          onValue={(date) => change({ date: date || null })}
        />
      )}
    </MotionForm>
  );
}
