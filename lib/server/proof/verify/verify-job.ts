import type { Outcome } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import type { JobWork } from "@/lib/server/platform/jobs/job-kinds";
import type { WorkspaceProof } from "@/lib/views/proof/proof";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { verifyWorkspace } from "./verify-workspace";

export const performVerification: JobWork<"verify"> = async (actor, { head }, report) => {
  const proof = await verifyWorkspace(actor, { head: head || undefined, report });
  const { events, decisions } = proof.checked;
  const found = { events, decisions, faults: proof.faults.length, head: proof.head?.hash ?? null };
  await writeKeepingCache((transaction) => appendEvent(transaction, actor, { type: "proof.verified", ...found }));
  return proof;
};

/** What the Audit screen's button last found. */
export async function lastProof(actor: Actor): Promise<WorkspaceProof | null> {
  authorise(actor, "read-pending");
  const job = await database().job.findFirst({
    where: { kind: "verify", outcome: { startsWith: '{"ok":true' } },
    orderBy: { createdAt: "desc" },
  });
  const outcome = job?.outcome ? (JSON.parse(job.outcome) as Outcome<WorkspaceProof>) : null;
  return outcome?.ok ? outcome.value : null;
}
