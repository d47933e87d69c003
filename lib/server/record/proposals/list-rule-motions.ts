import { database } from "@/lib/server/platform/database/client";
import type { ProposalSummary } from "@/lib/views/decisions/proposal";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { recordAccess } from "../confidentiality/record-access";
import { summaryOf, WITH_REFERENCE } from "./proposal-records";

/** Rule changes and cessations, newest first. Only released ones, for someone who may see no others. */
export async function listRuleMotions(
  actor: Actor,
  { indexSymbol, openOnly }: { indexSymbol?: string; openOnly?: boolean } = {},
): Promise<ProposalSummary[]> {
  authorise(actor, "read");
  const rows = await database().proposal.findMany({
    where: {
      indexSymbol,
      kind: { in: ["rule-change", "cessation"] },
      state: openOnly ? { in: OPEN } : undefined,
      announcement: can(actor, "read-pending") ? undefined : { isNot: null },
    },
    include: WITH_REFERENCE,
    orderBy: { createdAt: "desc" },
  });
  await recordAccess(
    actor,
    rows.map(({ id }) => id),
    "viewed",
    "Its title, among the changes to the rules",
  );
  return rows.map(summaryOf);
}
