import type { ReactNode } from "react";

export interface ProgressState {
  fraction: number;
  activity: string;
}

export function Progress({ state }: { state: ProgressState | null }): ReactNode {
  if (!state) return null;
  return (
    <div className="stack tight" role="status">
      <progress value={state.fraction} aria-label={state.activity} />
      <span className="soft small">{state.activity}…</span>
    </div>
  );
}
