"use client";

import { useState, type ReactNode } from "react";
import { CompactButton, TextButton } from "@/components/ui/buttons";
import { Options, Select } from "@/components/ui/fields";
import { capitalise } from "@/lib/core/format";
import { fieldName } from "@/lib/views/market/securities";
import { assumptionText, canBeAssumed, EXAMPLE_VALUES } from "./assumption-text";

/** Values to assume for every blank of a field, each as FIELD=VALUE. */
export function AssumptionsField({
  assumptions,
  firstField,
  onChange,
}: {
  /** The field to offer first. */
  firstField?: string | null;
  assumptions: string[];
  onChange: (assumptions: string[]) => void;
}): ReactNode {
  const [chosen, setChosen] = useState<string | null>(null);
  const field = chosen ?? (firstField && canBeAssumed(firstField) ? firstField : "options");
  const [value, setValue] = useState("");
  const add = (): void => {
    if (!value.trim()) return;
    onChange([...assumptions.filter((other) => !other.startsWith(`${field}=`)), `${field}=${value.trim()}`]);
    setValue("");
    setChosen(null);
  };
  return (
    <div className="stack tight">
      {assumptions.map((assumption) => (
        <div key={assumption} className="pair">
          <span>{assumptionText(assumption)}.</span>
          <TextButton onClick={() => onChange(assumptions.filter((other) => other !== assumption))}>Drop</TextButton>
        </div>
      ))}
      <div className="cluster">
        <Select label="Field to assume" value={field} onValue={setChosen}>
          <Options of={Object.keys(EXAMPLE_VALUES).map((name) => [name, capitalise(fieldName(name))])} />
        </Select>
        <input
          className="input compact"
          size={9}
          aria-label="Value to assume"
          placeholder={`e.g. ${EXAMPLE_VALUES[field]}`}
          value={value}
          onChange={(event) => {
            // A value that is being typed keeps its field.
            setChosen(field);
            setValue(event.target.value);
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            add();
          }}
        />
        <CompactButton onClick={add}>Assume</CompactButton>
      </div>
    </div>
  );
}
