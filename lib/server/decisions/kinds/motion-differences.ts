import { isRefusal } from "@/lib/core/problems";
import type { MotionContent } from "@/lib/records/motion";
import type { Difference } from "@/lib/records/proposal-facts";
import { cached } from "@/lib/server/platform/cache";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { AnyProposal } from "@/lib/server/record/proposals/proposal-records";

function factsOf({ facts, index }: MotionContent): Record<string, string> {
  return { "The index": index.rehearsal ? "a rehearsal" : "live", ...facts };
}

/** What a motion depends on that a new calculation no longer gives. */
export function motionDifferences(
  index: LoadedIndex,
  { id, content, contentHash }: AnyProposal<MotionContent>,
  calculateAgain: () => Promise<{ content: MotionContent }>,
): Promise<Difference[]> {
  return cached(`motion ${id}`, { ...versionsOf(index), contentHash }, async () => {
    try {
      const fresh = await calculateAgain();
      const [then, now] = [factsOf(content), factsOf(fresh.content)];
      return Object.keys({ ...then, ...now })
        .filter((what) => then[what] !== now[what])
        .map((what) => ({ what, was: then[what] ?? "none", now: now[what] ?? "none" }));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return [{ what: "The calculation", was: "possible", now: error.message }];
    }
  });
}
