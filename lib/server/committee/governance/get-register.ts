import { compareText } from "@/lib/core/order";
import { eventsWithReasons } from "@/lib/server/platform/audit/find-events";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { proposalsIn, REGISTER_NAME, type RegisterEntry, type RegisterKind } from "@/lib/views/committee/register";
import type { AuditEvent } from "@/lib/workflow/audit-events";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { proposalEntries } from "./proposal-entries";

/** Any other event that carries a `reason` is in the register too, as that. */
const KINDS: Partial<Record<AuditEvent["type"], RegisterKind>> = {
  "index.doubts-accepted": "waiver",
  "index.default-taken": "default",
  "index.count-confirmed": "judgment",
  "index.levels-let-stand": "judgment",
  "index.publication-held": "judgment",
  "index.review-deferred": "judgment",
  "index.methodology-reviewed": "judgment",
  "index.launched": "assumption",
  "proposal.taken-by-default": "default",
  "proposal.short-notice": "waiver",
  "proposal.conflict-declared": "conflict",
  "proposal.held-back": "reason",
  "proposal.withdrawn": "reason",
};

function whyOf(event: AuditEvent): string | null {
  const typed = "reason" in event ? event.reason : "findings" in event ? event.findings : "text" in event && event.text;
  return typeof typed === "string" && typed ? typed : null;
}

function kindOf(event: AuditEvent): RegisterKind | null {
  if (event.type === "index.launched" && event.assumptions.length === 0) return null;
  if (event.type === "index.doubts-accepted" && event.reason === null) return "default";
  return KINDS[event.type] ?? (whyOf(event) ? "reason" : null);
}

/** The log's own sentence, less the reason that has a column of its own here. */
function withoutReason(summary: string, why: string | null): string {
  return (why ? summary.replace(`: ${why.replace(/\.$/, "")}`, "") : summary).replace(/\.?$/, ".");
}

async function eventEntries(): Promise<RegisterEntry[]> {
  const rows = await eventsWithReasons(Object.keys(KINDS));
  const proposals = new Map(
    (await findProposals()).map(({ id, title, state }) => [id, { id, title, standing: STATE_NAMES[state] }]),
  );
  return rows.flatMap(({ sequence, at, actorName, indexSymbol, proposalId, summary, event }) => {
    const [kind, why] = [kindOf(event), whyOf(event)];
    if (!kind) return [];
    const proposal = proposals.get(proposalId ?? "") ?? null;
    return {
      key: `event ${sequence}`,
      at,
      kind,
      indexSymbol,
      what: withoutReason(summary, why),
      why,
      by: actorName,
      proposal,
    };
  });
}

/** Newest first. It has no store of its own, so it cannot disagree with the proposals and the audit log. */
export async function getRegister(actor: Actor): Promise<RegisterEntry[]> {
  authorise(actor, "read-pending");
  const entries = [...(await proposalEntries()), ...(await eventEntries())];
  await recordAccess(actor, proposalsIn(entries), "viewed", REGISTER_NAME);
  return entries.sort((left, right) => compareText(right.at, left.at) || compareText(left.key, right.key));
}
