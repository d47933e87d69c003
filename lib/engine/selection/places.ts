import { Decimal, ONE } from "@/lib/core/decimal";
import type { Security } from "../market/security";
import type { PlacesRuleOf } from "../rulebook/selection-schema";
import type { Entrant } from "./pool";

export interface Contender extends Omit<Entrant, "size"> {
  /** The model's, where places go by one. Without a score it counts toward group sizes, but gets no place. */
  score: number | null;
}

export interface Tier {
  label: string;
  seats: number;
  buffer: number | null;
  weight: Decimal;
  /** Those that could have a place, best first. */
  ranked: Contender[];
  seated: Set<Security>;
}

export interface PlaceSetting {
  members: ReadonlySet<Security>;
  /** Drops those that cannot be selected, and puts the best first. */
  rank: (contenders: Contender[]) => Contender[];
}

/** Constituents inside the buffer are selected first, in rank order. The remaining places go by rank. */
export function fillTier(
  label: string,
  ranked: Contender[],
  { seats, buffer, weight }: { seats: number; buffer?: number; weight: Decimal | string },
  constituents: ReadonlySet<Security>,
  included: Security[] = [],
): Tier {
  const securities = ranked.map(({ security }) => security);
  const inTurn = [
    ...securities.filter((security) => included.includes(security)),
    ...securities.slice(0, buffer ?? 0).filter((security) => constituents.has(security)),
    ...securities,
  ];
  return {
    label,
    seats,
    buffer: buffer ?? null,
    weight: new Decimal(weight),
    ranked,
    seated: new Set([...new Set(inTurn)].slice(0, seats)),
  };
}

export function singleTier(
  rule: PlacesRuleOf<"all" | "ranked">,
  group: Contender[],
  { members, rank }: PlaceSetting,
  included: Security[],
): Tier[] {
  const ranked = rank(group);
  return [
    fillTier(
      "All seats",
      ranked,
      { ...(rule.step === "all" ? { seats: ranked.length } : rule), weight: ONE },
      members,
      included,
    ),
  ];
}

/** The group, largest first, cut after its top share, rounded up. */
export function splitBySize(group: Contender[], largerShare: string): [larger: Contender[], smaller: Contender[]] {
  const cut = new Decimal(largerShare).times(group.length).ceil().toNumber();
  return [group.slice(0, cut), group.slice(cut)];
}

export function sizeTiers(rule: PlacesRuleOf<"tiers">, group: Contender[], { members, rank }: PlaceSetting): Tier[] {
  let [larger, smaller] = splitBySize(group, rule.largerShare);
  if (group.length < (rule.thinUnder ?? 0)) {
    const best = rank(group).slice(0, rule.larger.seats + rule.smaller.seats);
    larger = group.filter((contender) => best.includes(contender)).slice(0, rule.larger.seats);
    smaller = group.filter((contender) => !larger.includes(contender));
  }
  return [
    fillTier("Larger tier", rank(larger), rule.larger, members),
    fillTier("Smaller tier", rank(smaller), rule.smaller, members),
  ];
}
