import { Refusal } from "@/lib/core/problems";
import { write } from "@/lib/server/platform/database/write";
import { describeLocation } from "@/lib/server/platform/settings";

/** Anyone can sign in to a sample with one click, so only a workspace with nothing in it may become one. */
export async function markAsSample(): Promise<void> {
  await write(async (transaction) => {
    if (await transaction.auditEvent.count()) {
      throw new Refusal(
        "conflict",
        `The workspace in ${describeLocation()} is not empty. Name a new folder or database for the sample.`,
      );
    }
    await transaction.workspace.updateMany({ data: { sample: true } });
  });
}
