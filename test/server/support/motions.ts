import type { MotionInput } from "@/lib/records/motion";
import { createProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { approve, publish, reread } from "./steps";
import { people } from "./workspace";

export async function move(input: MotionInput) {
  return reread({ proposalId: await createProposal(people.analyst, { reason: "For a reason.", ...input }) });
}

/** Gives the reference of its notice. */
export async function carry(input: MotionInput): Promise<string> {
  return publish(await approve(await move(input)));
}
