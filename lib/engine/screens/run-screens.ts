import { capitalise } from "@/lib/core/format";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { Screen } from "../rulebook/screen-schema";
import { describeCondition } from "./describe-condition";
import type { Finding } from "./finding";
import { judgeCondition, type ScreenDates } from "./judge-condition";

export interface ScreenResult extends Omit<Finding, "outcome"> {
  id: string;
  label: string;
  requirement: string;
  /** An alert is a failure that the rulebook leaves to the committee. */
  outcome: Finding["outcome"] | "alert";
}

export type Screener = (security: Security) => ScreenResult;

/** Prepares a screen once, to run it on many securities. */
export function screener(screen: Screen, basis: Basis, dates: ScreenDates): Screener {
  const { id, label, onFailure } = screen;
  const requirement = capitalise(describeCondition(screen));
  const judge: Screener = (security) => {
    const { outcome: judged, value, unit, found } = judgeCondition(screen, basis, security, dates);
    const outcome = judged === "fail" && onFailure === "alert" ? "alert" : judged;
    // Over a whole market, a spread would cost more than the screen does.
    return unit
      ? { id, label, requirement, outcome, value, unit, found }
      : { id, label, requirement, outcome, value, found };
  };
  if (screen.step !== "attribute" || screen.unless) return judge;
  // A whole market has few values of an attribute, and those who have the same share one result.
  const results = new Map<string | null, ScreenResult>();
  return (security) => {
    const held = security.attributeOn(screen.field, dates.date, basis.assumptions);
    const key = Array.isArray(held) ? held.join(";") : held;
    let result = results.get(key);
    if (!result) results.set(key, (result = judge(security)));
    return result;
  };
}

/** What keeps a newcomer out: its first failure, else its first unknown. Null if nothing does. */
export function firstObstacle(screeners: Screener[], security: Security): ScreenResult | null {
  let unknown: ScreenResult | null = null;
  for (const screen of screeners) {
    const result = screen(security);
    if (result.outcome === "fail") return result;
    if (result.outcome === "unknown") unknown ??= result;
  }
  return unknown;
}
