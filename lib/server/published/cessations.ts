import type { CessationView } from "@/lib/views/cessation";
import { database } from "../database/client";
import { loadIndex } from "../indices/load-index";

/** Null unless a notice has announced it. */
export async function publishedCessation(indexSymbol: string): Promise<CessationView | null> {
  const isAnnounced = await database().cessation.count({ where: { indexSymbol } });
  return isAnnounced ? (await loadIndex(indexSymbol)).heading.cessation : null;
}
