import type { z } from "zod";
import type { Market } from "@/lib/engine/market/market";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import type { MotionContent } from "@/lib/records/motion";
import type { Transaction } from "@/lib/server/platform/database/write";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { LoadedMotion } from "@/lib/server/record/proposals/proposal-records";
import type { Actor } from "@/lib/workflow/roles";

export type MotionCalculation<Result> = Pick<
  MotionContent<unknown, Result>,
  "effective" | "noticeDue" | "topic" | "wording" | "facts" | "result" | "departures"
> & { suggestedReason: string };

/** Runs in the transaction that releases the notice, which has that reference. */
export type Enactment = (transaction: Transaction, reference: string) => Promise<void>;

export interface MotionSetting<Terms, Result> {
  /** The proposal being edited, recalculated or checked. */
  ownId?: string;
  /** Given where the calculation only checks that this still holds. */
  checking?: MotionContent<Terms, Result>;
}

/** All that sets one kind of motion apart. Votes, revisions and the notice are common to all. */
export interface MotionRules<Terms = unknown, Result = unknown> {
  /** It must accept its own output, which is what is stored. */
  terms: z.ZodType<Terms>;
  /** It refuses what cannot be done, or can no longer be. */
  calculate(
    index: LoadedIndex,
    terms: Terms,
    setting: MotionSetting<Terms, Result>,
  ): Promise<MotionCalculation<Result>>;
  /**
   * For `verify`: the same calculation from the stored content and what it pins, with no database. Each part that it
   * gives must come out as it was stored.
   */
  replay?(
    pinned: { market: Market; rulebook: Rulebook },
    content: MotionContent<Terms, Result>,
  ): Partial<MotionCalculation<Result>> | Promise<Partial<MotionCalculation<Result>>>;
  /** With its notice, or when the index is closed through its effective date. */
  takesEffect: "on-release" | "on-close";
  /** Works out, outside any transaction, what its release changes. It may refuse the release. */
  planRelease?(
    actor: Actor,
    index: LoadedIndex,
    motion: LoadedMotion<MotionContent<Terms, Result>>,
  ): Promise<Enactment>;
}
