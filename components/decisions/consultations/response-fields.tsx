"use client";

import type { ReactNode } from "react";
import { Choice, ChoiceGroup, TextArea, TextField } from "@/components/ui/fields";
import { textsOf } from "@/components/ui/form";
import { formatNumber } from "@/lib/core/format";
import type { ResponseInput } from "@/lib/views/decisions/consultation";
import { RESPONSE_LIMITS, STANCES } from "@/lib/workflow/consultation";

export function responseIn(data: FormData, reference: string): ResponseInput {
  return { reference, ...textsOf(data, "name", "organisation", "email", "stance", "text") };
}

/** `own` is for someone who responds in their own name, and not an analyst who records a letter. */
export function ResponseFields({ own }: { own: boolean }): ReactNode {
  const filled = (token: string): string => (own ? token : "off");
  return (
    <>
      <div className="fields">
        <TextField name="name" label="Name" autoComplete={filled("name")} />
        <TextField name="organisation" label="Organisation, if any" autoComplete={filled("organization")} />
        <TextField type="email" name="email" label={own ? "Email" : "Email, if any"} autoComplete={filled("email")} />
      </div>
      <ChoiceGroup name="stance" label="View of the change">
        {Object.entries(STANCES).map(([stance, label]) => (
          <Choice key={stance} type="radio" name="stance" value={stance} label={label} />
        ))}
      </ChoiceGroup>
      <TextArea
        name="text"
        label="Response"
        rows={7}
        hint={`Up to ${formatNumber(RESPONSE_LIMITS.characters)} characters.`}
      />
    </>
  );
}
