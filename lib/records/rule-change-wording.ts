import { Decimal } from "@/lib/core/decimal";
import { counted, formatDate, formatLongDay, formatMonth, formatPercent, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { RuleDifference } from "@/lib/engine/methodology/compare-editions";
import type { ConsultationPaper } from "./consultation-paper";
import type { MotionWording } from "./motion";
import { differenceTable, type RuleChangeContent, type RuleChangeResult, type RuleEffect } from "./rule-change";

/** The rules that change, by name: “market cap and weights”. */
function changedRules(differences: RuleDifference[]): string {
  const names = differences.map(({ label }) => label.replace(/: its \w+$/, ""));
  // A name in capitals, such as US, keeps them.
  const lowered = names.map((name) => name.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()));
  return listed([...new Set(lowered)], "and", 3);
}

/** It names no security, so that it can be published. */
export function effectSentence({ review: { date, draft, rows, overlap } }: RuleEffect): string {
  const day = `On the data of ${formatDate(date)}`;
  if (overlap === null) return `${day}, the ${draft.ok ? "present" : "proposed"} rules give no index to compare.`;
  const [entering, leaving] = [rows.filter(({ before }) => !before), rows.filter(({ after }) => !after)];
  const moved = new Decimal(1).minus(overlap);
  if (entering.length + leaving.length === 0 && moved.isZero())
    return `${day}, a review gives the same members and weights under both sets of rules.`;
  const howMany = ({ length }: unknown[]): string =>
    length === 0 ? "no security" : counted(length, "security", "securities");
  return `${day}, against the present rules, ${howMany(entering)} would come in, ${howMany(leaving)} would go out, and ${formatPercent(moved)} of the weight would move.`;
}

interface Occasion {
  index: { symbol: string; name: string };
  effective: MarketDate;
  consulted: boolean;
}

export function ruleChangeWording(
  { edition, replaces, differences, firstReview }: RuleChangeResult,
  { index: { symbol, name }, effective, consulted }: Occasion,
): MotionWording {
  const day = formatLongDay(effective);
  const members = firstReview
    ? `The first review under it is that of ${formatMonth(firstReview.month)}, which takes effect before the open on ${formatLongDay(firstReview.effective)}.`
    : "The members are brought up to date under it for that open.";
  return {
    title: `Rule change for ${symbol}: ${changedRules(differences)}`,
    headline: `The rules of ${name} (${symbol}) change before the open on ${day}`,
    paragraphs: [
      `The ${edition} edition of the methodology then takes the place of the ${replaces} edition. ${members} Earlier days keep their rules, and no past level changes.`,
      ...(consulted ? ["The change follows a public consultation."] : []),
    ],
    tables: [differenceTable(differences, `${replaces} edition`, `${edition} edition`)],
  };
}

/** All that a consultation makes public of its proposal. */
export function paperOf({
  index,
  request,
  result,
  effective,
}: RuleChangeContent): Omit<ConsultationPaper, "rulesHash"> {
  return {
    index,
    title: `Consultation on the rules of ${index.symbol}: ${changedRules(result.differences)}`,
    reason: request.reason,
    questions: request.terms.consultation?.questions ?? "",
    differences: result.differences,
    effect: effectSentence(result.effect),
    proposedEffective: effective,
  };
}
