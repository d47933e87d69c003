import { database } from "@/lib/server/platform/database/client";
import type { Publication } from "@/lib/views/calculation/intraday";
import type { Publications } from "./day-view";

/** The indices whose publication a publisher has delayed or suspended. */
export async function livePublications(): Promise<Publications> {
  const holds = await database().publicationHold.findMany({ where: { liftedAt: null }, orderBy: { id: "asc" } });
  return new Map(
    holds.map(({ indexSymbol, kind, reason }) => [indexSymbol, { state: kind as Publication["state"], reason }]),
  );
}
