import { checkIndex, type IndexCheck } from "@/lib/engine/checks/check-index";
import { stored } from "@/lib/server/platform/results/stored-results";
import { basisOn, versionsOf, type LoadedIndex } from "./load-index";

/** The checks and retention screens at the latest close. */
export function latestCheck(index: LoadedIndex): Promise<IndexCheck> {
  return stored(`check ${index.record.symbol}`, versionsOf(index), async () =>
    checkIndex(basisOn(index, index.latest.date), index.latest),
  );
}
