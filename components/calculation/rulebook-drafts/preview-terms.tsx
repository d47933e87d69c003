"use client";

import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { Options, SelectField, TextField } from "@/components/ui/fields";
import type { DraftQuery } from "@/lib/views/calculation/rulebook-draft";
import { AssumptionsField } from "../candidates/assumptions-field";

export type Terms = Pick<DraftQuery, "date" | "membersOf" | "assumptions">;

interface PreviewTermsProps {
  terms: Terms;
  launchedSymbols: string[];
  onChange: (terms: Terms) => void;
}

export function PreviewTerms({ terms, launchedSymbols, onChange }: PreviewTermsProps): ReactNode {
  return (
    <Panel>
      <div className="fields">
        <TextField
          type="date"
          name="date"
          label="Preview as of"
          hint="Blank is the latest close."
          value={terms.date ?? ""}
          onValue={(value) => onChange({ ...terms, date: value || null })}
        />
        <SelectField
          name="membersOf"
          label="Starting from"
          hint="Buffers favour these constituents."
          value={terms.membersOf ?? ""}
          onValue={(value) => onChange({ ...terms, membersOf: value || null })}
        >
          <option value="">No constituents, as at a launch</option>
          <Options of={launchedSymbols.map((symbol) => [symbol, `The constituents of ${symbol}`])} />
        </SelectField>
      </div>
      <AssumptionsField
        assumptions={terms.assumptions}
        onChange={(assumptions) => onChange({ ...terms, assumptions })}
      />
    </Panel>
  );
}
