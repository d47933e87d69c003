"use client";

import { useState, type ReactNode } from "react";
import { capitalise } from "@/lib/core/format-text";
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
          <button
            type="button"
            className="link"
            onClick={() => onChange(assumptions.filter((other) => other !== assumption))}
          >
            Drop
          </button>
        </div>
      ))}
      <div className="cluster">
        <select
          className="input compact"
          aria-label="Field to assume"
          value={field}
          onChange={(event) => setChosen(event.target.value)}
        >
          {Object.keys(EXAMPLE_VALUES).map((name) => (
            <option key={name} value={name}>
              {capitalise(fieldName(name))}
            </option>
          ))}
        </select>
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
        <button type="button" className="button compact" onClick={add}>
          Assume
        </button>
      </div>
    </div>
  );
}
