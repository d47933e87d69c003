import { z } from "zod";
import type { Outcome } from "@/lib/core/problems";
import { headField, type WorkspaceProof } from "@/lib/views/proof";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { database } from "../database/client";
import { writeAside } from "../database/write";
import { jobKind } from "../jobs/job-kind";
import { verifyWorkspace } from "./verify-workspace";

export const VERIFY_JOB = jobKind({
  permission: "read-pending",
  schema: z.object({ head: headField }),
  lane: "verify",
  cancellable: true,
  async perform(actor, { head }, report) {
    const proof = await verifyWorkspace(actor, { head: head || undefined, report });
    const { events, decisions } = proof.checked;
    const found = { events, decisions, faults: proof.faults.length, head: proof.head?.hash ?? null };
    await writeAside((transaction) => appendEvent(transaction, actor, { type: "proof.verified", ...found }));
    return proof;
  },
});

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
