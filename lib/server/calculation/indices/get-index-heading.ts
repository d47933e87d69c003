import { loadIndex } from "@/lib/server/record/indices/load-index";
import type { IndexHeading } from "@/lib/views/record/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";

export async function getIndexHeading(actor: Actor, symbol: string): Promise<IndexHeading> {
  authorise(actor, "read");
  return (await loadIndex(symbol)).heading;
}
