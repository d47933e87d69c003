import { holdsInForce } from "@/lib/server/record/published/publication-holds";
import type { Publication } from "@/lib/views/calculation/intraday";
import type { Publications } from "./day-view";

/** The indices whose publication a publisher has delayed or suspended. */
export async function livePublications(): Promise<Publications> {
  const holds = await holdsInForce();
  return new Map(
    holds.map(({ indexSymbol, kind, reason }) => [indexSymbol, { state: kind as Publication["state"], reason }]),
  );
}
