import { capitalise, formatDate, inWords } from "@/lib/core/format";
import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { defined, Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { Screen } from "../rulebook/screen-schema";
import { describeCondition } from "../screens/describe-condition";
import { firstObstacle, screener, type ScreenResult } from "../screens/run-screens";
import type { Sieve } from "./pool";
import type { UniverseRequest } from "./universe";

/** What stops each of some securities; null where nothing does. */
export type Obstacles = Map<Security, ScreenResult | null>;

type Stop = Pick<ScreenResult, "id" | "outcome">;

/** The listed securities against the eligibility screens. */
export interface Screening {
  listed: Security[];
  /** One for each security, in order. Those that one screen excludes in the same way share an object. */
  stops: (Stop | null)[];
  obstacleOf: (security: Security) => ScreenResult | null;
}

export const nameOf = (obstacle: Stop | null): string => (obstacle ? `${obstacle.id} ${obstacle.outcome}` : "none");

export function requireHistory({ market, edition }: Basis, date: MarketDate): void {
  const months = Math.max(
    0,
    ...edition.entry.map((rule) => (rule.step === "traded-value" || rule.step === "days-traded" ? rule.months : 0)),
  );
  const needed = months > 0 ? market.calendar.shift(addMonths(date, -months), 1) : date;
  if (market.firstDate !== null && market.firstDate <= needed) return;
  const message = `The prices do not reach back ${inWords(months)} months: the screens on ${formatDate(date)} need them from ${formatDate(needed)}. Import earlier prices, or choose a later date.`;
  throw new Refusal("missing-data", message, { field: "date" });
}

export function screenEntry(basis: Basis, date: MarketDate): Screening {
  const screeners = basis.edition.entry.map((screen) => screener(screen, basis, { date, measuredOn: date }));
  const obstacleOf: Screening["obstacleOf"] = (security) => firstObstacle(screeners, security);
  const listed = basis.market.securities.filter((security) => security.isListedOn(date));
  const shared: Stop[] = [];
  const stops = listed.map((security) => {
    const obstacle = obstacleOf(security);
    if (!obstacle) return null;
    const same = shared.find(({ id, outcome }) => id === obstacle.id && outcome === obstacle.outcome);
    if (!same) shared.push(obstacle);
    return same ?? obstacle;
  });
  return { listed, stops, obstacleOf };
}

/** Where being in the index, or a judgment, changes what stops a security. Missing data never removes a constituent. */
export function exceptions(
  basis: Basis,
  { selection, members, included, reference: date }: UniverseRequest,
  { obstacleOf }: Screening,
): Obstacles {
  const screeners = (selection.memberScreens ?? basis.edition.entry).map((screen) =>
    screener(screen, basis, { date, measuredOn: date }),
  );
  const own: Obstacles = new Map();
  for (const constituent of members) {
    const obstacle = firstObstacle(screeners, constituent);
    own.set(constituent, obstacle?.outcome === "fail" ? obstacle : null);
  }
  for (const security of included) own.set(security, null);
  const differs = ([security, obstacle]: [Security, ScreenResult | null]): boolean =>
    security.isListedOn(date) && nameOf(obstacleOf(security)) !== nameOf(obstacle);
  return new Map([...own].filter(differs));
}

/** A funnel step for each screen, and the securities that pass all. `own` overrides the screens' outcomes. */
export function sift(
  screens: Screen[],
  { listed, stops, obstacleOf }: Screening,
  own: Obstacles,
): { sieves: Sieve[]; passing: Security[] } {
  const foundFor = (security: Security): string =>
    defined(own.get(security) ?? obstacleOf(security), "an obstacle").found;
  const sieves = new Map<string, Sieve>();
  for (const screen of screens) {
    const { id, label } = screen;
    const field = "field" in screen ? screen.field : undefined;
    const requirement = capitalise(describeCondition(screen));
    if (!sieves.has(id)) sieves.set(id, { id, label, field, requirement, failed: [], unknown: [], foundFor });
  }
  const passing: Security[] = [];
  listed.forEach((security, position) => {
    const stop = own.has(security) ? own.get(security) : stops[position];
    if (!stop) passing.push(security);
    else sieves.get(stop.id)?.[stop.outcome === "unknown" ? "unknown" : "failed"].push(security);
  });
  return { sieves: [...sieves.values()], passing };
}
