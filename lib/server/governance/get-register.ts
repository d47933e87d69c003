import { compareText } from "@/lib/core/order";
import type { RegisterEntry } from "@/lib/views/register";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { recordAccess } from "../confidential/record-access";
import { eventEntries } from "./event-entries";
import { proposalEntries } from "./proposal-entries";

/** Newest first. It has no store of its own, so it cannot disagree with the proposals and the audit log. */
export async function getRegister(actor: Actor, how: "viewed" | "exported" = "viewed"): Promise<RegisterEntry[]> {
  authorise(actor, "read-pending");
  const entries = [...(await proposalEntries()), ...(await eventEntries())];
  const proposalIds = new Set(entries.flatMap(({ proposal }) => proposal?.id ?? []));
  await recordAccess(actor, [...proposalIds], how, "Register of judgments");
  return entries.sort((left, right) => compareText(right.at, left.at) || compareText(left.key, right.key));
}
