import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { STATE_NAMES, type ProposalState } from "@/lib/workflow/proposal-states";

const TONES: Record<ProposalState, Tone> = {
  draft: "plain",
  "in-review": "accent",
  approved: "accent",
  announced: "pass",
  effective: "pass",
  rejected: "breach",
  withdrawn: "plain",
  superseded: "plain",
};

export function StateBadge({ state }: { state: ProposalState }): ReactNode {
  return <Badge tone={TONES[state]}>{STATE_NAMES[state]}</Badge>;
}
