import { Refusal } from "@/lib/core/problems";
import { reweights } from "@/lib/records/proposal-kinds";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { changesBefore, placeOf } from "@/lib/server/record/indices/project-index";
import type { LoadedProposal } from "@/lib/server/record/proposals/proposal-records";
import { CHANGE_RULES } from "../changes/change-rules";

/** A rebalance's announcement lists every constituent to be, so it would reveal any unannounced change. */
async function requireNothingLeaked(index: LoadedIndex, proposal: LoadedProposal, goingFirst: string[]): Promise<void> {
  const before = await changesBefore(index, placeOf(proposal));
  const secret = before.find(
    (other) => !reweights(other) && other.state !== "announced" && !goingFirst.includes(other.id),
  );
  if (!secret) return;
  throw new Refusal(
    "conflict",
    `These weights count on “${secret.title}”, which is not announced. Publish that first.`,
  );
}

/** A scheduled rebalance or reconstitution. */
export const REBALANCE: typeof CHANGE_RULES = { ...CHANGE_RULES, requireReleasable: requireNothingLeaked };
