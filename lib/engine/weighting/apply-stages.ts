import { Decimal, ONE, settled, sum } from "@/lib/core/decimal";
import { counted, formatLimit, inWords } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { Stage } from "../rulebook/schema";
import { capWeights, securitiesNeeded, type CappingRound } from "./cap-weights";

export interface StageResult {
  stage: Stage;
  /** How many of the largest stood outside this stage's cap. */
  exempt: number;
  /** Positions and weights count all constituents, the exempt too. */
  rounds: CappingRound[];
  weights: Decimal[];
}

/** The weights of the largest constituents that a stage leaves out of its cap. */
function exemptWeights({ largestKeep, largestHeldAt }: Stage, weights: Decimal[]): Decimal[] {
  if (!largestHeldAt) return weights.slice(0, largestKeep ?? 0);
  const held = weights.slice(0, largestHeldAt.count).filter((weight) => settled(weight).gte(largestHeldAt.weight));
  return held.map(() => new Decimal(largestHeldAt.weight));
}

/** The fewest constituents that can meet the caps, with the largest at their maximum weights. */
export function fewestConstituents(stages: Stage[]): number {
  const needs = stages.map(({ cap, largestKeep, largestHeldAt }, position) => {
    const exempt = largestHeldAt?.count ?? largestKeep ?? 0;
    const most = new Decimal(largestHeldAt?.weight ?? stages[position - 1]?.cap ?? 1).times(exempt);
    return exempt + securitiesNeeded(Decimal.max(ONE.minus(most), 0), new Decimal(cap));
  });
  return Math.max(1, ...needs);
}

function tooFewConstituents(stages: Stage[], stage: Stage, have: number, needed: number): Refusal {
  const fewest = fewestConstituents(stages);
  const largest = inWords(stage.largestHeldAt?.count ?? stage.largestKeep ?? 0);
  const need =
    needed > fewest
      ? `at least ${fewest}, and ${needed} here, where the ${largest} largest are small and the others may weigh ${formatLimit(stage.cap, "share")} each`
      : `at least ${fewest}`;
  const message = `The caps cannot be met with ${counted(have, "member")}: they need ${need}. Add members, or have the committee waive a cap.`;
  return new Refusal("caps-unreachable", message);
}

/** Runs the capping stages in turn on weights that are sorted largest first. */
export function applyStages(initial: Decimal[], stages: Stage[]): StageResult[] {
  let weights = initial;
  return stages.map((stage) => {
    const exempt = exemptWeights(stage, weights);
    const [rest, cap] = [ONE.minus(sum(exempt)), new Decimal(stage.cap)];
    const needed = exempt.length + securitiesNeeded(rest, cap);
    if (weights.length < needed) throw tooFewConstituents(stages, stage, weights.length, needed);
    const sizes = weights.slice(exempt.length);
    const floor = new Decimal(stage.floor ?? 0);
    if (floor.times(sizes.length).gt(rest)) {
      const message = `The floor of ${formatLimit(floor, "share")} cannot be met with ${counted(weights.length, "member")}: it allows ${exempt.length + rest.div(floor).floor().toNumber()} at most. Lower the floor, or seat fewer.`;
      throw new Refusal("caps-unreachable", message);
    }
    const pinned =
      stage.floorRule === "pinned" ? [...sizes.keys()].filter((position) => sizes[position]?.lte(floor)) : [];
    if (
      cap
        .times(sizes.length - pinned.length)
        .plus(floor.times(pinned.length))
        .lt(rest)
    ) {
      const message = `With ${pinned.length} members pinned at the floor, the other ${sizes.length - pinned.length} cannot hold the rest under the cap of ${formatLimit(cap, "share")}. Add members, or have the committee waive the cap.`;
      throw new Refusal("caps-unreachable", message);
    }
    const capping = capWeights(sizes, rest, cap, { floor, pinned });
    weights = [...exempt, ...capping.weights];
    const rounds = capping.rounds.map((round) => ({
      capped: round.capped.map((position) => position + exempt.length),
      floored: round.floored.map((position) => position + exempt.length),
      excess: round.excess,
      weights: [...exempt, ...round.weights],
    }));
    return { stage, exempt: exempt.length, rounds, weights };
  });
}
