import type { z } from "zod";
import { isRefusal } from "@/lib/core/problems";
import type { Market } from "@/lib/engine/market/market";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { ENGINE_VERSION } from "@/lib/engine/version";
import { motionRequestSchema, type MotionContent } from "@/lib/records/motion";
import type { Difference } from "@/lib/records/proposal-facts";
import type { ProposalKind } from "@/lib/records/proposal-kinds";
import { cached } from "@/lib/server/platform/cache";
import { validate } from "@/lib/server/platform/validate";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadOfKind, type AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { OPEN } from "@/lib/workflow/proposal-states";
import { refuseRival, type KindRules } from "./kind-rules";

function factsOf({ facts, index }: MotionContent): Record<string, string> {
  return { "The index": index.rehearsal ? "a rehearsal" : "live", ...facts };
}

/** What a motion depends on that a new calculation no longer gives. */
function motionDifferences(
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

export type MotionCalculation<Result> = Pick<
  MotionContent<unknown, Result>,
  "effective" | "noticeDue" | "topic" | "wording" | "facts" | "result" | "departures"
> & { suggestedReason: string };

export interface MotionSetting<Terms, Result> {
  /** The proposal being edited, recalculated or checked. */
  ownId?: string;
  /** Given where the calculation only checks that this still holds. */
  checking?: MotionContent<Terms, Result>;
}

/** The short way to write a kind's rules, where it is stored as `MotionContent`. `motion` supplies the rest. */
export interface MotionRules<Terms = unknown, Result = unknown> extends Pick<
  KindRules<MotionContent<Terms, Result>>,
  "votingHold" | "lastNoticeDay" | "requireReleasable" | "supersedes" | "planRelease"
> {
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
  replay(
    pinned: { market: Market; rulebook: Rulebook },
    content: MotionContent<Terms, Result>,
  ): Partial<MotionCalculation<Result>>;
}

export function motion<Terms, Result>(
  kind: ProposalKind,
  rules: MotionRules<Terms, Result>,
): KindRules<MotionContent<Terms, Result>, z.output<typeof motionRequestSchema>> {
  async function calculate(
    index: LoadedIndex,
    request: MotionContent["request"],
    setting: MotionSetting<Terms, Result>,
  ) {
    const terms = validate(rules.terms, request.terms);
    const { suggestedReason, ...calculation } = await rules.calculate(index, terms, setting);
    const { symbol, name, rehearsal, edition, closedThrough } = index.heading;
    const content: MotionContent<Terms, Result> = {
      format: 1,
      kind,
      index: { symbol, name, rehearsal },
      request: { reason: request.reason, judgment: request.judgment, terms },
      asOf: closedThrough,
      pins: { dataVersion: index.dataVersion, rulebookHash: index.rules.hash, edition, engineVersion: ENGINE_VERSION },
      ...calculation,
    };
    return { content, suggestedReason };
  }

  return {
    ...rules,
    request: motionRequestSchema,
    calculate,
    recalculate: async (index, { id, content }) => (await calculate(index, content.request, { ownId: id })).content,
    differences: (index, proposal) =>
      motionDifferences(index, proposal, () =>
        calculate(index, proposal.content.request, { ownId: proposal.id, checking: proposal.content }),
      ),
    async requireUnrivalled(reader, { record }, { topic }, ownId) {
      const open = await loadOfKind(kind, { indexSymbol: record.symbol, state: OPEN }, reader);
      const rival = open.find(({ id, content }) => id !== ownId && "topic" in content && content.topic === topic);
      refuseRival(rival);
    },
    replay(pinned, content) {
      const fresh = rules.replay(pinned, content);
      // A later engine may word the same figures better.
      const reworded = content.pins.engineVersion === ENGINE_VERSION ? null : "wording";
      const parts = Object.entries(content).filter(([part]) => part in fresh && part !== reworded);
      return { recorded: Object.fromEntries(parts), fresh };
    },
  };
}
