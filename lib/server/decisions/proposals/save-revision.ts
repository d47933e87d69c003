import type { AnyContent } from "@/lib/records/motion";
import { kindOf } from "@/lib/records/proposal-kinds";
import { pinRulebook } from "@/lib/server/market/rulebooks/stored-rulebooks";
import type { Transaction } from "@/lib/server/platform/database/client";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import { requireUnchanged, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { storeRevision, type Occasion } from "@/lib/server/record/proposals/change-proposal";
import type { Actor } from "@/lib/workflow/roles";
import { rulesOf } from "../kinds/kinds";

/** Stores content as a proposal's next revision, with the rulebook that it pins, and gives the proposal's id. */
export async function saveRevision(
  transaction: Transaction,
  actor: Actor,
  index: LoadedIndex,
  content: AnyContent,
  occasion: Occasion,
): Promise<string> {
  const rules = rulesOf(content.kind);
  await requireUnchanged(transaction, index);
  // What alters dates checks its own, since it may be moving the cessation itself.
  requireProposalBeforeCessation(index.heading, kindOf(content).alters === "dates" ? undefined : content.effective);
  await rules.requireUnrivalled(transaction, index, content, occasion.of?.id);
  await pinRulebook(transaction, index.rules.hash, index.rules.text());
  return storeRevision(transaction, actor, occasion, content, rules.links?.(content));
}
