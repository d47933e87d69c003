"use client";

import type { ReactNode } from "react";
import { Bullets, Callout } from "@/components/ui/callout";
import { TextArea } from "@/components/ui/fields";
import { useForm } from "@/components/ui/form";
import { SubmitButton } from "@/components/ui/submit-button";

export function Reason({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactNode {
  return (
    <TextArea
      name="reason"
      label="Reason"
      hint="Public: the announcement states it in these words."
      value={text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

export function Judgment({
  departures,
  text,
  onChange,
}: {
  departures: string[];
  text: string;
  onChange: (text: string) => void;
}): ReactNode {
  const { refusal } = useForm();
  if (departures.length === 0 && !text && refusal?.field !== "judgment") return null;
  return (
    <>
      {departures.length > 0 && (
        <Callout tone="near" title="△ This needs a written judgment">
          <Bullets items={departures} />
        </Callout>
      )}
      <TextArea
        name="judgment"
        label="Judgment"
        hint="Every voter sees it. It is not in the announcement."
        value={text}
        onChange={({ target }) => onChange(target.value)}
      />
    </>
  );
}

export function SaveButtons({ editing, disabled }: { editing: boolean; disabled: boolean }): ReactNode {
  return (
    <div className="cluster">
      <SubmitButton disabled={disabled}>{editing ? "Save, and void any votes" : "Put to the vote"}</SubmitButton>
      {!editing && (
        <SubmitButton className="button" name="draft" value="yes" disabled={disabled}>
          Save as a draft
        </SubmitButton>
      )}
    </div>
  );
}
