import type { Action } from "@/components/ui/requests";
import type { FamilyProposal, FamilyVoteReport } from "@/lib/views/decisions/family";
import type { ProposalActions, Read } from "../proposals/proposal-actions";

export interface ReviewKey {
  family: string;
  month: string;
}

export interface FamilyActions {
  /** This and the next give a job to follow. */
  prepare: Action<ReviewKey, string>;
  close: Action<{ family: string; through: string; acceptDefaults: boolean }, string>;
  vote: Action<
    ReviewKey & { choice: "approve" | "abstain"; proposals: Read[]; holdBack: Read[]; reason: string },
    FamilyVoteReport
  >;
  declare: ProposalActions["declare"];
}

export function readOf({ proposal }: { proposal: FamilyProposal }): Read {
  return { proposalId: proposal.id, contentHash: proposal.contentHash };
}
