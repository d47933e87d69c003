"use client";

import { useState, type ReactNode } from "react";
import { CompactButton, TextButton } from "@/components/ui/buttons";
import { capitalise } from "@/lib/core/format";
import type { Override } from "@/lib/views/calculation/selection-results";

const DECISIONS: Override["decision"][] = ["include", "exclude", "postpone"];

/** The committee's judgments on single securities. */
export function OverridesField({
  overrides,
  onChange,
}: {
  overrides: Override[];
  onChange: (overrides: Override[]) => void;
}): ReactNode {
  const [text, setText] = useState("");
  const symbol = text.trim().toUpperCase();
  const without = (dropped: string): Override[] => overrides.filter((other) => other.symbol !== dropped);
  const decide = (decision: Override["decision"]): void => {
    onChange([...without(symbol), { symbol, decision }]);
    setText("");
  };
  return (
    <fieldset className="field">
      <legend>By judgment</legend>
      {overrides.map((override) => (
        <div key={override.symbol} className="pair">
          <span>
            {capitalise(override.decision)} <b>{override.symbol}</b>
          </span>
          <TextButton onClick={() => onChange(without(override.symbol))}>Drop</TextButton>
        </div>
      ))}
      <div className="cluster">
        <input
          className="input compact"
          size={6}
          aria-label="Symbol to decide on"
          placeholder="Symbol"
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
        {DECISIONS.map((decision) => (
          <CompactButton key={decision} disabled={!symbol} onClick={() => decide(decision)}>
            {capitalise(decision)}
          </CompactButton>
        ))}
      </div>
    </fieldset>
  );
}
