import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { Security } from "../market/security";
import type { Condition } from "../rulebook/screen-schema";
import { judgeCondition } from "../screens/judge-condition";
import { attributeNeed, conditionNeeds, modelNeeds, priceNeeds, styleNeeds, type Need } from "./needs";

export interface FieldCoverage extends Omit<Need, "has"> {
  /** The rules that read it. */
  readBy: string[];
  /** How many securities need it, at the first step that reads it. */
  wanted: number;
  lacking: Security[];
}

export interface Coverage {
  /** The listed securities that the available data does not rule out. */
  universe: Security[];
  fields: FieldCoverage[];
}

/** Liquidity changes from month to month, so a security that fails on it still needs its data. */
const LASTING: Condition["step"][] = ["attribute", "proportion", "market-cap"];

function notRuledOut(basis: Basis, securities: Security[], conditions: Condition[], date: MarketDate): Security[] {
  const lasting = conditions.filter(({ step }) => LASTING.includes(step));
  return securities.filter((security) =>
    lasting.every((each) => judgeCondition(each, basis, security, { date, measuredOn: date }).outcome !== "fail"),
  );
}

/** Largest first. `known` lets a family of indices share the work. */
function universeOf(basis: Basis, date: MarketDate, known: Map<string, Security[]>): Security[] {
  const screens = basis.edition.entry.filter(({ onFailure }) => onFailure === "exclude");
  const key = JSON.stringify([screens, date]);
  const universe =
    known.get(key) ??
    notRuledOut(
      basis,
      basis.market.securities.filter((security) => security.isListedOn(date)),
      screens,
      date,
    )
      .map((security) => ({ security, size: security.sizeOn(date) ?? 0 }))
      .sort((left, right) => right.size - left.size)
      .map(({ security }) => security);
  known.set(key, universe);
  return universe;
}

/** Every field that an edition reads, and which of the securities that need it lack it. */
export function coverageOf(basis: Basis, date: MarketDate, known = new Map<string, Security[]>()): Coverage {
  const { entry, stayingIn, onePerIssuer, replacement, selection, tests } = basis.edition;
  const universe = universeOf(basis, date, known);
  const fields = new Map<string, FieldCoverage>();
  let pool = universe;
  const read = (rule: string, needs: Need[]): void => {
    for (const { has, ...need } of needs) {
      const field = fields.get(need.field) ?? {
        ...need,
        readBy: [],
        wanted: pool.length,
        lacking: pool.filter((security) => !has(security)),
      };
      if (!field.readBy.includes(rule)) field.readBy.push(rule);
      fields.set(need.field, field);
    }
  };

  const { close, shares, volume } = priceNeeds(date);
  read("Weighting", [close, shares]);
  for (const screen of [...entry, ...stayingIn, ...(selection?.memberScreens ?? [])])
    read(screen.label, conditionNeeds(screen, date));
  if (onePerIssuer) read(onePerIssuer.label, [attributeNeed("issuer", date), volume]);
  if (replacement?.sameGroupFirst)
    read("Order of the candidate ranking", [attributeNeed(replacement.sameGroupFirst.field, date)]);

  pool = pool.slice(0, selection?.largest);
  for (const step of selection?.group ?? []) {
    if (step.step === "size-ranks") pool = pool.slice(step.from - 1, step.to);
    else if (step.step === "style") read("Style score", styleNeeds(basis, step, date));
    else {
      read(step.label, conditionNeeds(step.condition, date));
      pool = notRuledOut(basis, pool, [step.condition], date);
    }
  }
  if (selection?.seats.step === "sector-tiers") read("Places by sector", [attributeNeed("sector", date)]);
  if (selection?.model) read("Model score", modelNeeds(basis, date));
  for (const check of [...(replacement?.tests ?? []), ...tests]) {
    if (check.step === "exposure") read(check.label, conditionNeeds(check.outside, date));
    if (check.step === "coverage") read(check.label, conditionNeeds(check.meeting, date));
    if (check.step === "volume-floor" || check.step === "top-volume") read(check.label, [volume]);
  }
  return { universe, fields: [...fields.values()] };
}
