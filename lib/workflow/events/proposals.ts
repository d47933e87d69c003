import { counted } from "@/lib/core/format";
import type { Tally, VoteChoice } from "../tally";
import type { OnProposal, Wording } from "./wording";

export type ProposalEvent = OnProposal &
  (
    | { type: "proposal.created" | "proposal.taken-by-default"; contentHash: string }
    | { type: "proposal.edited" | "proposal.recalculated"; contentHash: string; votesVoided: number }
    | { type: "proposal.voted"; contentHash: string; choice: VoteChoice; reason: string | null }
    | (Tally & { type: "proposal.approved" | "proposal.rejected"; quorum: number })
    | { type: "proposal.commented" | "proposal.withdrawn" | "proposal.held-back"; text: string }
    | { type: "proposal.submitted" | "proposal.superseded" | "proposal.took-effect" }
  );

const VOTED: Record<VoteChoice, string> = {
  approve: "Voted to approve",
  reject: "Voted to reject",
  abstain: "Abstained on",
};

const voiding = (votes: number): string => (votes > 0 ? `, voiding ${counted(votes, "vote")}` : "");

export const PROPOSAL_EVENTS: Wording<ProposalEvent> = {
  "proposal.created": ({ title }) => `Drafted “${title}”`,
  "proposal.taken-by-default": ({ title }) =>
    `Took “${title}” as calculated, by default in a rehearsal, with no vote or announcement`,
  "proposal.edited": ({ title, votesVoided }) => `Edited “${title}”${voiding(votesVoided)}`,
  "proposal.recalculated": ({ title, votesVoided }) => `Recalculated “${title}”${voiding(votesVoided)}`,
  "proposal.voted": ({ choice, title, reason }) => `${VOTED[choice]} “${title}”${reason ? `: ${reason}` : ""}`,
  "proposal.approved": ({ title, approvals, entitled }) => `“${title}” is approved by ${approvals} of ${entitled}`,
  "proposal.rejected": ({ title, rejections, entitled }) => `“${title}” is rejected by ${rejections} of ${entitled}`,
  "proposal.commented": ({ title, text }) => `Commented on “${title}”: ${text}`,
  "proposal.withdrawn": ({ title, text }) => `Withdrew “${title}”: ${text}`,
  "proposal.held-back": ({ title, text }) => `Held “${title}” back from its family's reconstitution: ${text}`,
  "proposal.submitted": ({ title }) => `Put “${title}” to the vote`,
  "proposal.superseded": ({ title }) => `“${title}” is superseded`,
  "proposal.took-effect": ({ title }) => `“${title}” took effect`,
};
