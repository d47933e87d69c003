import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { publishFamilyReview } from "@/lib/server/decisions/families/publish-family-review";
import { castVote } from "@/lib/server/decisions/proposals/cast-vote";
import { publishProposal } from "@/lib/server/decisions/proposals/publish-proposal";
import { openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { outcomeOf } from "@/lib/server/platform/log";
import { workspaceLocation } from "@/lib/server/platform/settings";
import type { Actor } from "@/lib/workflow/roles";

const OPERATIONS = { castVote, publishProposal, publishFamilyReview, closeIndex };

export interface Errand {
  operation: keyof typeof OPERATIONS;
  actor: Actor;
  input: object;
}

await openWorkspace(workspaceLocation());
process.on("message", async ({ operation, actor, input }: Errand) =>
  process.send!(await outcomeOf<unknown>(() => OPERATIONS[operation](actor, input as never))),
);
process.send!("ready");
