import { listed } from "@/lib/core/format";
import { FLAGS, SECTORS, SECURITY_TYPES } from "@/lib/core/records";
import type { Edition } from "../rulebook/schema";
import type { Condition, Match, TextField } from "../rulebook/screen-schema";
import type { Contradiction } from "./contradictions";

type Path = Contradiction["path"];

/** Imports allow these fields no other values, so any other is a typo that would match nothing. */
const VALUES: Partial<Record<TextField, readonly string[]>> = {
  sector: SECTORS,
  type: SECURITY_TYPES,
  flags: FLAGS,
  options: ["yes", "no"],
  surveillance_agreement: ["yes", "no"],
};

function unknownValues(match: Match, path: Path): Contradiction[] {
  const allowed = VALUES[match.field];
  if (!allowed) return [];
  return (["oneOf", "noneOf"] as const).flatMap((list) =>
    (match[list] ?? [])
      .filter((value) => !allowed.includes(value))
      .map((value) => ({
        path: [...path, list],
        message: `No security has the ${match.field} "${value}". Allowed here: ${listed(allowed, "or", 30)}`,
      })),
  );
}

interface Placed {
  condition: Condition;
  path: Path;
}

function placed(conditions: Condition[] | undefined, ...path: Path): Placed[] {
  return (conditions ?? []).map((condition, position) => ({ condition, path: [...path, position] }));
}

/** Each of these must be met. A security has many tags and flags, so only other fields can run out of values. */
function exclusive(hurdles: Placed[]): Contradiction[] {
  const matches = hurdles.flatMap(({ condition, path }) =>
    condition.step === "attribute" && !condition.unless ? [{ ...condition, path }] : [],
  );
  return matches.flatMap(({ field, oneOf, path }, position) => {
    const bars = (other: Match, value: string, isEarlier: boolean): boolean =>
      other.noneOf?.includes(value) ??
      (isEarlier && field !== "tags" && field !== "flags" && other.oneOf?.includes(value) === false);
    const isBarred = (value: string): boolean =>
      matches.some((other, at) => other.field === field && bars(other, value, at < position));
    if (!oneOf?.every(isBarred)) return [];
    const message = `This needs the ${field} ${listed(oneOf, "or")}, which another screen rules out, so 0 securities can pass both`;
    return [{ path: [...path, "oneOf"], message }];
  });
}

/** Screens that no security could ever pass. */
export function screenContradictions({ entry, stayingIn, selection }: Edition): Contradiction[] {
  const group = (selection?.group ?? []).flatMap((rule, position) =>
    rule.step === "matching"
      ? [{ condition: rule.condition, path: ["selection", "group", position, "condition"] }]
      : [],
  );
  const hurdles = [...placed(entry, "entry").filter((_, at) => entry[at]?.onFailure === "exclude"), ...group];
  const all = [
    ...placed(entry, "entry"),
    ...placed(stayingIn, "stayingIn"),
    ...placed(selection?.memberScreens, "selection", "memberScreens"),
    ...group,
  ];
  const unknown = all.flatMap(({ condition, path }) =>
    condition.step === "attribute"
      ? [
          ...unknownValues(condition, path),
          ...(condition.unless ? unknownValues(condition.unless, [...path, "unless"]) : []),
        ]
      : [],
  );
  return unknown.length > 0 ? unknown : exclusive(hurdles);
}
