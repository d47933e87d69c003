import { Decimal, ZERO, type DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Basis } from "../basis";
import { cachedOn } from "../cache";
import { sureDigits } from "../comparison";
import type { Constituent } from "../composition/weigh";
import type { Security, SecurityRef } from "../market/security";
import type { ModelScores } from "../scores/model-scores";
import type { Tier } from "./places";
import { funnelOf, type FunnelStep, type Sieve } from "./pool";
import { sectorWeights, type SectorWeight } from "./sector-weights";
import type { Selected } from "./select-constituents";
import { verdictOn } from "./verdict";

export interface RankedRow extends SecurityRef {
  rank: number;
  score: DecimalText | null;
  marketCap: DecimalText;
  member: boolean;
  seated: boolean;
}

export interface TierExplanation {
  label: string;
  seats: number;
  filled: number;
  buffer: number | null;
  weight: DecimalText;
  candidateCount: number;
  /** Down to a little past the cut-off and buffer, and any current or selected constituent below that. */
  rows: RankedRow[];
}

export interface Blanks {
  /** The column that an analyst can fill or assume. Null where it takes an import. */
  field: string | null;
  label: string;
  count: number;
  /** The largest of them. */
  securities: SecurityRef[];
}

export interface SelectionExplanation {
  listedCount: number;
  funnel: FunnelStep[];
  model: Pick<ModelScores, "source" | "coverage"> | null;
  /** Empty where every security that passes is a constituent. */
  tiers: TierExplanation[];
  entering: (SecurityRef & { why: string })[];
  leaving: (SecurityRef & { why: string })[];
  blanks: Blanks[];
  sectors: SectorWeight[];
}

const ROWS_PAST_THE_LINE = 8;
const MOST_BLANKS_LISTED = 100;

function explainTier(
  { request: { reference, members } }: Selected,
  { label, seats, buffer, weight, ranked, seated }: Tier,
): TierExplanation {
  const lastShown = (buffer ?? seats) + ROWS_PAST_THE_LINE;
  const present = new Set(members);
  const rows = ranked.flatMap(({ security, score, marketCap }, position): RankedRow[] => {
    const standing = { member: present.has(security), seated: seated.has(security) };
    if (position >= lastShown && !standing.member && !standing.seated) return [];
    const scoreText = score === null ? null : new Decimal(score).toString();
    return [
      {
        ...security.refOn(reference),
        rank: position + 1,
        score: scoreText,
        marketCap: marketCap.toString(),
        ...standing,
      },
    ];
  });
  return {
    label,
    seats,
    filled: seated.size,
    buffer,
    weight: sureDigits(weight).toString(),
    candidateCount: ranked.length,
    rows,
  };
}

export function blanksOf(reference: MarketDate, sieve: Sieve): Blanks[] {
  const lacking = sieve.unknown;
  if (lacking.length === 0) return [];
  const securities = cachedOn(sieve, ["largest blanks", reference], () =>
    lacking
      .map((security) => ({ security, size: security.marketCapOn(reference) ?? ZERO }))
      .sort((left, right) => right.size.cmp(left.size))
      .slice(0, MOST_BLANKS_LISTED)
      .map(({ security }) => security.refOn(reference)),
  );
  return [{ field: sieve.field ?? null, label: sieve.label, count: lacking.length, securities }];
}

export function explainSelection(basis: Basis, selected: Selected, constituents: Constituent[]): SelectionExplanation {
  const { request, universe, group, model, tiers } = selected;
  const seated = new Set(tiers.flatMap((tier) => [...tier.seated]));
  const members = new Set(request.members);
  const withWhy = (security: Security): SecurityRef & { why: string } => ({
    ...security.refOn(request.weighting),
    why: verdictOn(selected, security).why,
  });
  return {
    listedCount: universe.listedCount,
    funnel: funnelOf(group.sieves, universe.listedCount),
    model: model && { source: model.source, coverage: model.coverage },
    tiers: request.selection.seats.step === "all" ? [] : tiers.map((tier) => explainTier(selected, tier)),
    entering: [...seated].filter((security) => !members.has(security)).map(withWhy),
    leaving: [...members]
      .filter((security) => !seated.has(security))
      .sort((left, right) => compareText(left.id, right.id))
      .map(withWhy),
    blanks: group.sieves.flatMap((sieve) => blanksOf(request.reference, sieve)),
    sectors: sectorWeights(basis, selected, constituents),
  };
}
