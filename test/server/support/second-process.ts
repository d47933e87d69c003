import { publishFamilyReview } from "@/lib/server/families/publish-family-review";
import { closeIndex } from "@/lib/server/indices/close-index";
import { outcomeOf } from "@/lib/server/log";
import { castVote } from "@/lib/server/proposals/cast-vote";
import { publishProposal } from "@/lib/server/proposals/publish-proposal";
import { workspaceLocation } from "@/lib/server/settings";
import { openWorkspace } from "@/lib/server/workspace/open-workspace";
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
