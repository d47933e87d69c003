import type { ReactNode } from "react";

export type Tone = "pass" | "breach" | "near" | "accent" | "plain";

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone}`}>{children}</span>;
}
