import { formatDay } from "@/lib/core/format-date";
import { Refusal } from "@/lib/core/problems";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { database } from "@/lib/server/platform/database/client";
import type { Proposal } from "@/lib/server/platform/database/generated/client";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadMotions } from "@/lib/server/record/proposals/proposal-records";
import { hasClosed } from "@/lib/workflow/consultation";

export interface VotingHold {
  /** A publisher has yet to open the consultation. */
  unopened: boolean;
  message: string;
}

/** Why a proposal takes no vote yet, or null. A rule change waits for the consultation that it calls for. */
export async function votingHold(
  { record }: LoadedIndex,
  { id, kind }: Pick<Proposal, "id" | "kind">,
): Promise<VotingHold | null> {
  if (kind !== "rule-change") return null;
  const opened = await database().consultation.findUnique({ where: { proposalId: id } });
  if (opened) {
    const message = `Voting begins when consultation ${opened.reference} has closed, at the end of ${formatDay(opened.closesOn)}.`;
    return hasClosed(opened.closesOn, record, new Date()) ? null : { unopened: false, message };
  }
  const [motion] = await loadMotions<RuleChangeContent>("rule-change", { id });
  if (!motion?.content.request.terms.consultation) return null;
  return { unopened: true, message: "Voting begins after a public consultation, which a publisher has yet to open." };
}

export async function requireVotingOpen(index: LoadedIndex, proposal: Pick<Proposal, "id" | "kind">): Promise<void> {
  const hold = await votingHold(index, proposal);
  if (hold) throw new Refusal("conflict", hold.message);
}
