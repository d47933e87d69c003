import { counted, formatDate, formatNumber, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import { cachedOn } from "../cache";
import type { Security } from "../market/security";
import type { Selection } from "../rulebook/selection-schema";
import { modelScores, type ModelScores } from "../scores/model-scores";
import { narrowToGroup } from "./group";
import { singleTier, sizeTiers, type Contender, type PlaceSetting, type Tier } from "./places";
import { funnelOf, narrow, type Pool } from "./pool";
import { sectorTiers } from "./sector-tiers";
import { findUniverse, type Universe } from "./universe";

export const DECISIONS = { include: "included", exclude: "excluded", postpone: "postponed" } as const;

/** The committee's judgment on one security. */
export interface Override {
  symbol: string;
  decision: keyof typeof DECISIONS;
}

export interface SelectionRequest {
  selection: Selection;
  members: Security[];
  reference: MarketDate;
  weighting: MarketDate;
  overrides: Override[];
}

/** All that a selection worked out, for its explanation to draw on. */
export interface Selected {
  request: SelectionRequest;
  universe: Universe;
  group: Pool;
  model: ModelScores | null;
  tiers: Tier[];
  included: Security[];
}

function decisionsOf(
  { market }: Basis,
  { selection, overrides, reference, members }: SelectionRequest,
): Map<Security, Override["decision"]> {
  const refuse = (message: string): Refusal => new Refusal("bad-input", message, { field: "overrides" });
  if (overrides.length > 0 && !(selection.seats.step === "ranked" && selection.seats.byJudgment)) {
    throw refuse("This rulebook leaves no place to judgment. Drop the inclusions and exclusions.");
  }
  const decisions = new Map<Security, Override["decision"]>();
  for (const { symbol, decision } of overrides) {
    const security = market.require(symbol, reference, "overrides");
    if (decisions.has(security)) throw refuse(`${symbol} has two decisions. Keep one.`);
    if (decision === "postpone" && members.includes(security))
      throw refuse(`${symbol} is a constituent, so there is no entry to postpone. Exclude it instead.`);
    decisions.set(security, decision);
  }
  return decisions;
}

function emptyGroup({ sieves }: Pool, listedCount: number, date: MarketDate): Refusal {
  const step = funnelOf(sieves, listedCount).findLast(({ failed, unknown }) => failed + unknown > 0);
  const blanks = sieves.flatMap(({ field, unknown }) =>
    field && unknown.length > 0 ? [{ field, words: `${field} for ${formatNumber(unknown.length)}` }] : [],
  );
  const stop = step
    ? ` The last ${formatNumber(step.failed + step.unknown)} stop at “${step.label}”, which asks for: ${step.requirement}.`
    : "";
  const fix =
    blanks.length > 0
      ? `Blank columns keep some out: ${listed(blanks.map(({ words }) => words))}. Import those values, or assume one for every blank.`
      : "Import the tags, classifications or factors that it reads.";
  return new Refusal(
    "missing-data",
    `Of ${counted(listedCount, "listed security", "listed securities")} on ${formatDate(date)}, none is left for the index.${stop} ${fix}`,
    { blanks: blanks.map(({ field }) => field) },
  );
}

function requireSelected({ group, tiers, model, request }: Selected): void {
  const size = counted(group.entrants.length, "security", "securities");
  if (model && group.entrants.every(({ security }) => (model.scores.get(security)?.score ?? null) === null)) {
    const wanted = model.source === "imported" ? "their model_score" : "model scores or factors";
    const message = `None of the ${size} in the group has a usable score on ${formatDate(request.reference)}. Import ${wanted}, dated on or before that day.`;
    throw new Refusal("missing-data", message);
  }
  if (tiers.length === 0)
    throw new Refusal(
      "missing-data",
      `None of the ${size} in the group has both a sector and a score. Import their sectors.`,
    );
  const empty = tiers.find(({ seated }) => seated.size === 0);
  if (!empty) return;
  const message = `The group has only ${size}, which leaves nobody for the ${empty.seats} seats of the ${empty.label.toLowerCase()}. Classify and score more securities.`;
  throw new Refusal("missing-data", message);
}

/** From the listed securities to the places, on the reference date. */
export function selectConstituents(basis: Basis, request: SelectionRequest): Selected {
  const { selection, reference } = request;
  const members = new Set(request.members);
  const decisions = decisionsOf(basis, request);
  const included = [...decisions].filter(([, decision]) => decision === "include").map(([security]) => security);
  const { universe, key } = findUniverse(basis, { ...request, members, included });

  let group: Pool = universe;
  for (const step of selection.group) {
    const pool = group;
    const take = (): Pool => narrowToGroup(basis, pool, step, reference, members);
    // Only a `match` step depends on the current constituents.
    group = step.step === "matching" ? take() : cachedOn(pool, [step], take);
  }
  if (decisions.size > included.length) {
    group = narrow(
      group,
      { id: "judgment", label: "Judgment", requirement: "Not excluded or postponed by the committee" },
      ({ security }) => {
        const decision = decisions.get(security) ?? "include";
        return decision === "include" ? null : { outcome: "fail", found: `${DECISIONS[decision]} by the committee` };
      },
    );
  }
  if (group.entrants.length === 0) throw emptyGroup(group, universe.listedCount, reference);

  const rule = selection.model;
  const everyone = universe.entrants.map(({ security }) => security);
  const model = rule
    ? cachedOn(basis.market, ["model", rule, ...key], () => modelScores(basis, rule, everyone, reference))
    : null;
  const contenders = group.entrants.map(({ security, marketCap }) => ({
    security,
    marketCap,
    score: model?.scores.get(security)?.score ?? null,
  }));
  const byScore = (some: Contender[]): Contender[] =>
    some.filter(({ score }) => score !== null).sort((a, b) => (b.score ?? 0) - (a.score ?? 0));
  const placeSetting: PlaceSetting = { members, rank: model ? byScore : (some) => some };
  const { seats } = selection;
  const tiers =
    seats.step === "tiers"
      ? sizeTiers(seats, contenders, placeSetting)
      : seats.step === "sector-tiers"
        ? sectorTiers(seats, contenders, placeSetting, (security) =>
            security.attributeOn("sector", reference, basis.assumptions),
          )
        : singleTier(seats, contenders, placeSetting, included);

  const selected = { request, universe, group, model, tiers, included };
  requireSelected(selected);
  const leftOut = included.find((security) => !tiers.some(({ seated }) => seated.has(security)));
  if (!leftOut) return selected;
  const message = `${leftOut.symbolOn(reference)} cannot be included: it must be listed, with a price and a share count, and have a place left. Drop that inclusion.`;
  throw new Refusal("bad-input", message, { field: "overrides" });
}
