import type { ReactNode } from "react";
import type { Outcome } from "@/lib/core/problems";
import { Callout } from "./callout";
import { Card, Empty } from "./card";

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
        <Card>
          <Empty>{outcome === null ? empty : "Calculating…"}</Empty>
        </Card>
      ) : outcome.ok ? (
        children(outcome.value)
      ) : (
        <Callout tone="near" title="△ This cannot be calculated">
          <p>{outcome.refusal.message}</p>
        </Callout>
      )}
    </div>
  );
}
