import { Decimal, type DecimalText } from "@/lib/core/decimal";
import { formatPercent, reworded } from "@/lib/core/format";
import { compareText, groupBy } from "@/lib/core/order";
import type { Exception, FamilyIndex, FamilyProposal, FamilyReviewView } from "./family";

/** Turnover is unusual beyond this multiple of the median, or under its inverse, and by this much at least. */
const UNUSUAL = { multiple: 1.5, distance: 0.1 };
/** Among fewer, nothing can be called usual. */
const FEWEST_COMPARED = 3;

/** The gravest first. */
const TONES = {
  Failed: "breach",
  "Out of date": "breach",
  Rejected: "breach",
  "Not prepared": "near",
  "Unfilled places": "breach",
  Breach: "breach",
  "Held back": "near",
  "Unusual turnover": "near",
  Judgment: "near",
  "Data warning": "near",
  Draft: "plain",
} satisfies Record<string, Exception["tone"]>;

type Found = [tag: keyof typeof TONES, detail: string | null | false];

function medianOf(values: DecimalText[]): Decimal | null {
  const sorted = values.map((value) => new Decimal(value)).sort((left, right) => left.cmp(right));
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low && high ? low.plus(high).div(2) : null;
}

function unusualTurnover(text: DecimalText, median: Decimal): string | false {
  const turnover = new Decimal(text);
  const [lower, higher] = turnover.lt(median) ? [turnover, median] : [median, turnover];
  const isUnusual = higher.gt(lower.times(UNUSUAL.multiple)) && higher.minus(lower).gte(UNUSUAL.distance);
  return isUnusual && `${formatPercent(turnover, 1)}, against the family's median of ${formatPercent(median, 1)}.`;
}

function findingsOn(proposal: FamilyProposal, median: Decimal | null, common: string[]): Found[] {
  const { state, outOfDate, heldBack, breaches, turnover, departures, warnings } = proposal;
  return [
    ["Out of date", outOfDate],
    ["Rejected", state === "rejected" && "The reconstitution is still owed. Propose it afresh from the index's page."],
    ...breaches.map(({ id, detail }): Found => [id === "seats" ? "Unfilled places" : "Breach", detail]),
    ["Held back", heldBack],
    ["Unusual turnover", median && unusualTurnover(turnover, median)],
    ["Judgment", departures.join(" ")],
    ["Data warning", warnings.filter((warning) => !common.includes(warning)).join(" ")],
    ["Draft", state === "draft" && "Not yet put to the vote."],
  ];
}

/** Sets each index against the rest of its family, and puts those that need attention first. */
export function withExceptions(
  indices: FamilyIndex[],
): Pick<FamilyReviewView, "rows" | "medianTurnover" | "commonWarnings"> {
  const proposals = indices.flatMap(({ proposal }) => proposal ?? []);
  const comparable = proposals.length >= FEWEST_COMPARED;
  const median = comparable ? medianOf(proposals.map(({ turnover }) => turnover)) : null;
  const warnings = groupBy(
    proposals.flatMap((proposal) => proposal.warnings),
    (warning) => warning,
  );
  const commonWarnings = [...warnings]
    .filter(([, uses]) => comparable && uses.length > proposals.length / 2)
    .map(([warning]) => warning);
  const started = indices.some(({ proposal, failure }) => proposal ?? failure);

  const rows = indices.map((index) => {
    const { proposal, failure } = index;
    const found: Found[] = [
      ["Failed", failure],
      ["Not prepared", started && !proposal && !failure && "It has no proposal. Prepare the reconstitution again."],
      ...(proposal ? findingsOn(proposal, median, commonWarnings) : []),
    ];
    return {
      ...index,
      exceptions: found.flatMap(([tag, detail]) =>
        detail ? [{ tag, tone: TONES[tag], detail: reworded(detail) }] : [],
      ),
    };
  });
  const tags = Object.keys(TONES);
  const rank = ([first]: Exception[]): number => (first ? tags.indexOf(first.tag) : tags.length);
  rows.sort((left, right) => rank(left.exceptions) - rank(right.exceptions) || compareText(left.symbol, right.symbol));
  return { rows, medianTurnover: median?.toString() ?? null, commonWarnings };
}
