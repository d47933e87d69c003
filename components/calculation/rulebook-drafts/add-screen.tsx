"use client";

import type { ReactNode } from "react";
import { CompactButton } from "@/components/ui/buttons";
import { withEntryScreen } from "@/lib/views/calculation/rulebook-edits";

/** By label. Each starts with a common limit, which then has a field of its own. */
const SCREENS: Record<string, { id: string; settings: string }> = {
  "Market cap": { id: "market-cap", settings: "step: market-cap, atLeast: 100e6" },
  "Traded value": { id: "traded-value", settings: "step: traded-value, months: 3, atLeast: 1e6" },
  "Monthly volume": { id: "volume", settings: "step: monthly-volume, months: 6, atLeast: 500000" },
  "Free float": { id: "free-float", settings: "step: proportion, field: free_float, must: reach, limit: 0.1" },
  Seasoning: { id: "seasoning", settings: "step: seasoning, months: 3, count: elapsed" },
  Country: { id: "country", settings: "step: attribute, field: country, oneOf: [US]" },
};

export function AddScreen({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactNode {
  const lacking = Object.entries(SCREENS).filter(([, { id }]) => !new RegExp(`\\bid: ${id}\\s*[,\\n]`).test(text));
  if (lacking.length === 0) return null;
  return (
    <div className="cluster" role="group" aria-label="Add an eligibility screen">
      <span className="soft">Add an eligibility screen:</span>
      {lacking.map(([label, { id, settings }]) => (
        <CompactButton
          key={id}
          onClick={() =>
            onChange(withEntryScreen(text, `{ id: ${id}, label: ${label}, ${settings}, source: Index committee }`))
          }
        >
          {label}
        </CompactButton>
      ))}
    </div>
  );
}
