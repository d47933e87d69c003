import { reworded } from "@/lib/core/format";
import type { Edition } from "../rulebook/schema";
import { describeEdition, type RuleInWords, type RuleSection } from "./describe-edition";

const TITLES: Record<string, string> = {
  "To enter": "Eligibility screens",
  "To stay in": "Retention screens",
  "To stay in at a review": "Retention screens at a reconstitution",
  "Continuing tests": "Constraint checks",
};

const PHRASES: [RegExp, string][] = [
  [/Member/g, "Constituent"],
  [/The walk/, "Candidate ranking"],
  [/every test/, "every check"],
  [/Reviewed/, "Reconstituted"],
  [/each review/, "each reconstitution"],
  [/Between reviews/, "Between scheduled changes"],
  [/seats its/, "takes its"],
  [/Seat/g, "Place"],
  [/the notice/, "the announcement"],
  [/waits for a person/, "needs sign-off"],
];

const reword = (text: string): string => reworded(PHRASES.reduce((so, [from, to]) => so.replace(from, to), text));

/** Leaves what a rulebook's author typed: the labels of screens and checks, and the values in their conditions. */
function rewordRule(rule: RuleInWords): RuleInWords {
  // A check names the constituents once, before any condition.
  if (/^(continuing|replacement)-/.test(rule.key))
    return { ...rule, label: reworded(rule.label), text: rule.text.replace(/member/i, reword) };
  // Only a rule that the author named has an id after its kind.
  return rule.key.includes("-") ? rule : { ...rule, label: reword(rule.label), text: reword(rule.text) };
}

/** An edition in the words of the screens. Stored rule changes quote `describeEdition`, so its own cannot change. */
export function displayEdition(edition: Edition): RuleSection[] {
  return describeEdition(edition).map(({ title, rules }) => ({
    title: TITLES[title] ?? reword(title),
    rules: rules.map(rewordRule),
  }));
}
