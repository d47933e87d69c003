import { findEvents } from "@/lib/server/platform/audit/find-events";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** What was assumed to select an index's starting constituents, which its scheduled changes will mostly need too. */
export async function getLaunchAssumptions(actor: Actor, indexSymbol: string): Promise<string[]> {
  authorise(actor, "read");
  const [launch] = await findEvents(["index.launched"], { indexSymbol });
  return launch?.event.assumptions ?? [];
}
