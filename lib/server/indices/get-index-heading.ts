import type { IndexHeading } from "@/lib/views/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadIndex } from "./load-index";

export async function getIndexHeading(actor: Actor, symbol: string): Promise<IndexHeading> {
  authorise(actor, "read");
  return (await loadIndex(symbol)).heading;
}
