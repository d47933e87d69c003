import type { Action } from "@/components/ui/requests";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { VoteChoice } from "@/lib/workflow/tally";

/** Every step names the content that its page showed. */
export interface Read {
  proposalId: string;
  contentHash: string;
}

export function readOf({ id, contentHash }: ProposalView): Read {
  return { proposalId: id, contentHash };
}

export interface ProposalActions {
  vote: Action<Read & { choice: VoteChoice; reason?: string }>;
  declare: Action<{ proposals: Read[]; text: string; recuse: boolean }>;
  comment: Action<{ proposalId: string; text: string }>;
  submit: Action<Read>;
  recalculate: Action<Read>;
  withdraw: Action<Read & { reason: string }>;
}
