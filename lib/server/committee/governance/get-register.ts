import { compareText } from "@/lib/core/order";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { proposalsIn, REGISTER_NAME, type RegisterEntry } from "@/lib/views/committee/register";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { eventEntries } from "./event-entries";
import { proposalEntries } from "./proposal-entries";

/** Newest first. It has no store of its own, so it cannot disagree with the proposals and the audit log. */
export async function getRegister(actor: Actor): Promise<RegisterEntry[]> {
  authorise(actor, "read-pending");
  const entries = [...(await proposalEntries()), ...(await eventEntries())];
  await recordAccess(actor, proposalsIn(entries), "viewed", REGISTER_NAME);
  return entries.sort((left, right) => compareText(right.at, left.at) || compareText(left.key, right.key));
}
