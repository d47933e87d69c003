import type { ReactNode } from "react";
import type { Outcome } from "@/lib/core/problems";
import { EmptyCard, TextCallout } from "./card";

interface PreviewProps<Value> {
  /** Null where there is nothing to calculate yet, and undefined while the first result is on its way. */
  outcome: Outcome<Value> | null | undefined;
  busy: boolean;
  empty: string;
  children: (value: Value) => ReactNode;
}

/** A what-if beside its form. The last result stays, dimmed, while the next is calculated. */
export function Preview<Value>({ outcome, busy, empty, children }: PreviewProps<Value>): ReactNode {
  return (
    <div className={busy && outcome ? "stack busy" : "stack"} aria-busy={busy}>
      {!outcome ? (
        <EmptyCard>{outcome === null ? empty : "Calculating…"}</EmptyCard>
      ) : outcome.ok ? (
        children(outcome.value)
      ) : (
        <TextCallout tone="near" title="△ This cannot be calculated">
          {outcome.refusal.message}
        </TextCallout>
      )}
    </div>
  );
}
