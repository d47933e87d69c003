"use client";

import type { ReactNode } from "react";
import { Bullets, Callout } from "@/components/ui/card";
import { TextArea } from "@/components/ui/fields";
import { useForm } from "@/components/ui/form";
import { reworded } from "@/lib/core/format";

type WordingProps = { text: string; onChange: (text: string) => void };

export function Reason({ text, onChange }: WordingProps): ReactNode {
  return (
    <TextArea
      name="reason"
      label="Reason"
      hint="Public: the announcement states it in these words."
      value={text}
      onValue={onChange}
    />
  );
}

export function Judgment({ departures, text, onChange }: WordingProps & { departures: string[] }): ReactNode {
  const { refusal } = useForm();
  if (departures.length === 0 && !text && refusal?.field !== "judgment") return null;
  return (
    <>
      {departures.length > 0 && (
        <Callout tone="near" title="△ This needs a written judgment">
          <Bullets items={departures.map(reworded)} />
        </Callout>
      )}
      <TextArea
        name="judgment"
        label="Judgment"
        hint="Every voter sees it. It is not in the announcement."
        value={text}
        onValue={onChange}
      />
    </>
  );
}
