import type { Decimal } from "@/lib/core/decimal";
import { memoised } from "@/lib/core/memoised";
import type { Security } from "../market/security";

export interface Entrant {
  security: Security;
  /** On the reference date. */
  marketCap: Decimal;
}

export interface FunnelStep {
  id: string;
  label: string;
  requirement: string;
  failed: number;
  unknown: number;
  remaining: number;
}

/** One step of the funnel, with why it stopped each security that it did. */
export interface Sieve extends Pick<FunnelStep, "id" | "label" | "requirement"> {
  stopped: Map<Security, { outcome: "fail" | "unknown"; found: string }>;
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
  step: Omit<Sieve, "stopped">,
  obstacleOf: (entrant: Entrant, position: number) => Obstacle,
): Pool {
  const stopped: Sieve["stopped"] = new Map();
  const entrants = pool.entrants.filter((entrant, position) => {
    const obstacle = obstacleOf(entrant, position);
    if (obstacle) stopped.set(entrant.security, obstacle);
    return !obstacle;
  });
  return { entrants, sieves: [...pool.sieves, { ...step, stopped }] };
}

/** Those that it stopped for lack of data. */
export const unknownTo = memoised(({ stopped }: Sieve): Security[] => {
  const unknown: Security[] = [];
  for (const [security, { outcome }] of stopped) if (outcome === "unknown") unknown.push(security);
  return unknown;
});

export function funnelOf(sieves: Sieve[], listedCount: number): FunnelStep[] {
  let remaining = listedCount;
  return sieves.map((sieve) => {
    const { id, label, requirement, stopped } = sieve;
    const unknown = unknownTo(sieve).length;
    remaining -= stopped.size;
    return { id, label, requirement, failed: stopped.size - unknown, unknown, remaining };
  });
}
