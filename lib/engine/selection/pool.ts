import type { Decimal } from "@/lib/core/decimal";
import { defined } from "@/lib/core/problems";
import type { Security } from "../market/security";

export interface Entrant {
  security: Security;
  /** On the reference date. */
  marketCap: Decimal;
  /** The same as a double, which orders all but near ties. */
  size: number;
}

export interface FunnelStep {
  id: string;
  label: string;
  requirement: string;
  failed: number;
  unknown: number;
  remaining: number;
}

/** One step of the funnel, with the securities that it stopped. */
export interface Sieve extends Pick<FunnelStep, "id" | "label" | "requirement"> {
  failed: Security[];
  /** Those that it stopped for lack of data. */
  unknown: Security[];
  /** Why it stopped one of them. It is worked out again, since a whole market's reasons are many and few are read. */
  foundFor: (security: Security) => string;
  /** The column whose blanks make it unknown, where an analyst can fill them. */
  field?: string;
  /** Where it scores factors: for each, the share of those it judged that have it. */
  coverage?: { label: string; share: number }[];
}

/** The securities still in the running, largest first, so that a stable sort breaks ties as the rules do. */
export interface Pool {
  entrants: Entrant[];
  sieves: Sieve[];
}

type Obstacle = { outcome: "fail" | "unknown"; found: string } | null;

export function narrow(
  pool: Pool,
  step: Omit<Sieve, "failed" | "unknown" | "foundFor">,
  obstacleOf: (entrant: Entrant, position: number) => Obstacle,
): Pool {
  const stopped = { fail: [] as Security[], unknown: [] as Security[] };
  const entrants = pool.entrants.filter((entrant, position) => {
    const obstacle = obstacleOf(entrant, position);
    if (obstacle) stopped[obstacle.outcome].push(entrant.security);
    return !obstacle;
  });
  const foundFor = (security: Security): string => {
    const position = pool.entrants.findIndex((entrant) => entrant.security === security);
    return defined(obstacleOf(defined(pool.entrants[position], "an entrant"), position), "an obstacle").found;
  };
  return { entrants, sieves: [...pool.sieves, { ...step, failed: stopped.fail, unknown: stopped.unknown, foundFor }] };
}

export function funnelOf(sieves: Sieve[], listedCount: number): FunnelStep[] {
  let remaining = listedCount;
  return sieves.map(({ id, label, requirement, failed, unknown }) => {
    remaining -= failed.length + unknown.length;
    return { id, label, requirement, failed: failed.length, unknown: unknown.length, remaining };
  });
}
