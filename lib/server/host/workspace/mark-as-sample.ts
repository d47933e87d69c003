import { Refusal } from "@/lib/core/problems";
import { lastSequence } from "@/lib/server/platform/audit/find-events";
import { write } from "@/lib/server/platform/database/write";
import { describeLocation } from "@/lib/server/platform/settings";
import { changeWorkspace } from "@/lib/server/platform/workspace/workspace-row";

/** Anyone can sign in to a sample with one click, so only a workspace with nothing in it may become one. */
export async function markAsSample(): Promise<void> {
  await write(async (transaction) => {
    if (await lastSequence(transaction)) {
      throw new Refusal(
        "conflict",
        `The workspace in ${describeLocation()} is not empty. Name a new folder or database for the sample.`,
      );
    }
    await changeWorkspace(transaction, { sample: true });
  });
}
