import { formatDate } from "@/lib/core/format-date";
import { capitalise, inWords } from "@/lib/core/format-text";
import { addMonths, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { Screen } from "../rulebook/screen-schema";
import { describeCondition } from "../screens/describe-condition";
import { firstObstacle, screener, type ScreenResult } from "../screens/run-screens";
import type { Sieve } from "./pool";
import type { UniverseRequest } from "./universe";

/** What stops each listed security; null where nothing does. */
export type Obstacles = Map<Security, ScreenResult | null>;

export const nameOf = (obstacle?: ScreenResult | null): string =>
  obstacle ? `${obstacle.id} ${obstacle.outcome}` : "none";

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

export function entryObstacles(basis: Basis, date: MarketDate): Obstacles {
  const screeners = basis.edition.entry.map((screen) => screener(screen, basis, { date, measuredOn: date }));
  const obstacles: Obstacles = new Map();
  for (const security of basis.market.securities)
    if (security.isListedOn(date)) obstacles.set(security, firstObstacle(screeners, security));
  return obstacles;
}

/** Where being a member, or a judgment, changes what stops a security. An unknown never removes a member. */
export function exceptions(
  basis: Basis,
  { selection, members, included, reference: date }: UniverseRequest,
  obstacles: Obstacles,
): Obstacles {
  const screeners = (selection.memberScreens ?? basis.edition.entry).map((screen) =>
    screener(screen, basis, { date, measuredOn: date }),
  );
  const own: Obstacles = new Map();
  for (const member of members) {
    const obstacle = firstObstacle(screeners, member);
    own.set(member, obstacle?.outcome === "fail" ? obstacle : null);
  }
  for (const security of included) own.set(security, null);
  const differs = ([security, obstacle]: [Security, ScreenResult | null]): boolean =>
    obstacles.has(security) && nameOf(obstacles.get(security)) !== nameOf(obstacle);
  return new Map([...own].filter(differs));
}

export function screenSieves(screens: Screen[], obstacles: Obstacles): Sieve[] {
  const sieves = new Map<string, Sieve>();
  for (const screen of screens) {
    const { id, label } = screen;
    const field = "field" in screen ? screen.field : undefined;
    if (!sieves.has(id))
      sieves.set(id, { id, label, field, requirement: capitalise(describeCondition(screen)), stopped: new Map() });
  }
  for (const [security, obstacle] of obstacles) {
    if (obstacle)
      sieves.get(obstacle.id)?.stopped.set(security, {
        outcome: obstacle.outcome === "unknown" ? "unknown" : "fail",
        found: obstacle.found,
      });
  }
  return [...sieves.values()];
}
