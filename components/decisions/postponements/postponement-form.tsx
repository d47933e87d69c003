"use client";

import { useState, type ReactNode } from "react";
import { DateShortcuts } from "@/components/ui/date-shortcuts";
import { Choice, ChoiceGroup, TextField } from "@/components/ui/fields";
import { counted, formatDay, listed } from "@/lib/core/format";
import { isMarketDate } from "@/lib/core/market-date";
import type { PostponementContent } from "@/lib/records/postponement";
import type { Postponable } from "@/lib/views/decisions/postponements";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { MotionForm, type MotionActions } from "../kinds/motion-form";

interface PostponementFormProps {
  indexSymbol: string;
  changes: Postponable[];
  first: Postponable;
  /** It was reached from the family's reconstitution. */
  familyFirst: boolean;
  editing?: ProposalView<PostponementContent>;
  actions: MotionActions;
}

export function PostponementForm({
  indexSymbol,
  changes,
  first,
  familyFirst,
  editing,
  actions,
}: PostponementFormProps): ReactNode {
  const saved = editing?.content.request.terms;
  const [change, setChange] = useState(first);
  const [cancels, setCancels] = useState(saved?.effective === null);
  const [withFamily, setWithFamily] = useState(saved?.family ?? familyFirst);
  const [date, setDate] = useState(saved?.effective ?? "");
  return (
    <MotionForm
      input={{
        kind: "postponement",
        indexSymbol,
        terms: { changeId: change.id, effective: cancels ? null : date, family: withFamily },
      }}
      lacking={cancels || isMarketDate(date) ? undefined : "Choose the new date, and the announcement appears here."}
      editing={editing}
      actions={actions}
    >
      <ChoiceGroup name="changeId" label="The announced change">
        {changes.map((each) => (
          <Choice
            key={each.id}
            type="radio"
            name="changeId"
            label={each.title}
            hint={`${each.reference}, for ${formatDay(each.announcedFor)}`}
            checked={each.id === change.id}
            onChange={() => setChange(each)}
          />
        ))}
      </ChoiceGroup>
      {change.siblings.length > 0 && (
        <Choice
          name="family"
          label={`With the ${counted(change.siblings.length, "other index", "other indices")} of its family`}
          hint={`${listed(change.siblings)}. One vote decides them all, and each gets its own announcement.`}
          checked={withFamily}
          onChange={({ target }) => setWithFamily(target.checked)}
        />
      )}
      <ChoiceGroup name="how" label="What happens">
        <Choice type="radio" name="how" label="It is postponed" checked={!cancels} onChange={() => setCancels(false)} />
        <Choice type="radio" name="how" label="It is cancelled" checked={cancels} onChange={() => setCancels(true)} />
      </ChoiceGroup>
      {!cancels && (
        <>
          <TextField
            type="date"
            name="effective"
            label="New effective date"
            hint="The first trading day that opens with the change."
            min={change.earliest}
            value={date}
            onValue={setDate}
          />
          <DateShortcuts
            dates={{ "Next trading day": change.earliest, "A week later": change.aWeekLater }}
            from={change.earliest}
            chosen={date}
            onChoose={setDate}
          />
        </>
      )}
    </MotionForm>
  );
}
