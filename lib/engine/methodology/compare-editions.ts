import { canonicalJson } from "@/lib/core/hash";
import type { Edition } from "../rulebook/schema";
import { describeEdition, type RuleInWords, type RuleSection } from "./describe-edition";
import { changedSettings, type SettingChange } from "./setting-changes";

export interface RuleDifference {
  section: string;
  label: string;
  /** Null for a new rule. */
  before: string | null;
  /** Null for a rule that is dropped. */
  after: string | null;
}

type PlacedRule = RuleInWords & { section: string };

/** An edition without what only names and dates it. */
export function rulesOfEdition(edition: Edition): Edition {
  const { from, ...readings } = edition.readings;
  return { ...edition, id: "", from: undefined, source: "", readings };
}

function byKey(sections: RuleSection[]): Map<string, PlacedRule> {
  const rules = sections.flatMap(({ title, rules }) => rules.map((rule) => ({ ...rule, section: title })));
  return new Map(rules.map((rule) => [rule.key, rule]));
}

function differencesOfRule(was: PlacedRule | undefined, is: PlacedRule | undefined): RuleDifference[] {
  const { section = "", label = "" } = is ?? was ?? {};
  if (!was || !is) return [{ section, label, before: was?.text ?? null, after: is?.text ?? null }];
  const interpretations = ({ readings }: PlacedRule): string | null => Object.values(readings).sort().join(" ") || null;
  return [
    { section, label, before: was.text, after: is.text },
    { section, label: `${label}: its name`, before: was.label, after: is.label },
    { section, label: `${label}: its reading`, before: interpretations(was), after: interpretations(is) },
    { section, label: `${label}: its source`, before: was.source, after: is.source },
  ].filter(({ before, after }) => before !== after);
}

/** Whether this change alone would alter the edition's description. */
function isTold({ applyTo, isLongList }: SettingChange, edition: Edition, words: string): boolean {
  return !isLongList && canonicalJson(describeEdition(applyTo(edition))) !== words;
}

/**
 * What differs between two editions, rule by rule, in the words of `describe`. A setting that those words leave
 * out gets a line of its own, so that the list is empty only where the rules are the same.
 */
export function compareEditions(earlier: Edition, later: Edition, describe = describeEdition): RuleDifference[] {
  const [before, after] = [rulesOfEdition(earlier), rulesOfEdition(later)];
  const [was, is] = [byKey(describe(before)), byKey(describe(after))];
  const sections = [...new Set([...is.values(), ...was.values()].map(({ section }) => section))];
  const worded = [...new Set([...is.keys(), ...was.keys()])]
    .flatMap((key) => differencesOfRule(was.get(key), is.get(key)))
    .sort((left, right) => sections.indexOf(left.section) - sections.indexOf(right.section));
  const words = canonicalJson(describeEdition(before));
  const untold = changedSettings(before, after).filter((change) => change.isOrder || !isTold(change, before, words));
  return [...worded, ...untold.map(({ label, before, after }) => ({ section: "Settings", label, before, after }))];
}
