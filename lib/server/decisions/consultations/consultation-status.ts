import { formatDay } from "@/lib/core/format";
import { database } from "@/lib/server/platform/database/client";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadOfKind } from "@/lib/server/record/proposals/proposal-records";
import { hasClosed } from "@/lib/workflow/consultation";

export interface VotingHold {
  /** A publisher has yet to open the consultation. */
  unopened: boolean;
  message: string;
}

/** A rule change waits for the consultation that it calls for. */
export async function consultationHold({ record }: LoadedIndex, id: string): Promise<VotingHold | null> {
  const opened = await database().consultation.findUnique({ where: { proposalId: id } });
  if (opened) {
    const message = `Voting begins when consultation ${opened.reference} has closed, at the end of ${formatDay(opened.closesOn)}.`;
    return hasClosed(opened.closesOn, record, new Date()) ? null : { unopened: false, message };
  }
  const [motion] = await loadOfKind("rule-change", { id });
  if (!motion?.content.request.terms.consultation) return null;
  return { unopened: true, message: "Voting begins after a public consultation, which a publisher has yet to open." };
}
