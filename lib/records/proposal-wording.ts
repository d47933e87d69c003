import type { DecimalText } from "@/lib/core/decimal";
import {
  counted,
  formatDay,
  formatLongDay,
  formatMonth,
  formatPercent,
  inWords,
  nameAndSymbol,
} from "@/lib/core/format";
import type { ActionKind } from "@/lib/core/records";
import type { AnnouncedChange, AnnouncementMatter } from "./announcement";
import { CHANGE_NAMES, changeTables } from "./change-tables";
import type { MotionContent } from "./motion";
import type { ConstituentsResult, ProposalContent, RebalanceResult } from "./proposal-content";
import type { KindWording } from "./proposal-kinds";

/** What changes, without the date. */
function changeTitle(content: ProposalContent): string {
  const { result, index } = content;
  if (result.subject === "rebalance")
    return `${formatMonth(result.month)} ${result.selection ? "reconstitution" : "rebalance"} of ${index.symbol}`;
  const [added, removed] = [result.added, result.removed].map((security) => security && nameAndSymbol(security));
  if (added && removed) return `${added} replaces ${removed}`;
  return added ? `${added} joins ${index.symbol}` : `${removed} leaves ${index.symbol}`;
}

/** One sentence on what changes and when. */
function changeHeadline(content: ProposalContent): string {
  const { result, effective } = content;
  const title = result.subject === "rebalance" ? `The ${changeTitle(content)} takes effect` : changeTitle(content);
  const date = (result.subject === "members" && !result.added && result.leavesEarly?.date) || effective;
  return `${title} before the open on ${formatLongDay(date)}`;
}

const LEAVING_NOUNS: Partial<Record<ActionKind, string>> = { merger: "takeover", bankruptcy: "bankruptcy" };

export function leavingNoun(action: ActionKind): string {
  return LEAVING_NOUNS[action] ?? "delisting";
}

/** Where a corporate action removes the constituent before the newcomer enters, funds need both dates. */
export function earlyLeavingSentence({ result, effective }: ProposalContent): string | null {
  if (result.subject !== "members" || !result.leavesEarly || result.leavesEarly.date === effective) return null;
  const { action, date } = result.leavesEarly;
  return `${result.removed?.symbol} is out from the open on ${formatLongDay(date)}, the day of its ${leavingNoun(action)}.`;
}

export function leaverSentences({ result }: ProposalContent): string[] {
  return (result.subject === "rebalance" ? (result.leavers ?? []) : []).map(
    ({ symbol, date, action }) =>
      `${symbol} is selected, but is out from the open on ${formatLongDay(date)}, the day of its ${leavingNoun(action)}, and is not replaced.`,
  );
}

function rankingSentence({ added, walk }: ConstituentsResult): string | null {
  if (!added || !walk) return null;
  if (added.symbol !== walk.selected) return `${added.symbol} is chosen by judgment.`;
  const passedOver = walk.candidates.findIndex(({ symbol }) => symbol === added.symbol);
  if (passedOver === 0) return `${added.symbol} ranks first and passes every check.`;
  return `${added.symbol} is the first candidate that passes every check; ${inWords(passedOver)} ${passedOver === 1 ? "was" : "were"} passed over.`;
}

type Moves = Record<"entering" | "leaving", unknown[]>;

export function movesSentence({ entering, leaving }: Moves, count: number): string {
  if (entering.length + leaving.length === 0) return `The ${counted(count, "constituent")} stay, with new weights.`;
  const enter =
    entering.length > 0 ? counted(entering.length, "security enters", "securities enter") : "No security enters";
  const leave = leaving.length > 0 ? counted(leaving.length, "leaves", "leave") : "none leaves";
  return `${enter} and ${leave}, for ${counted(count, "constituent")} in all.`;
}

/** For a preview. There are no `moves` where the rulebook selects no constituents. */
export function reviewSentence(moves: Moves | undefined, count: number, turnover: DecimalText): string {
  const allStay = !moves || moves.entering.length + moves.leaving.length === 0;
  // Whole index shares leave a turnover that is too small to show.
  if (allStay && formatPercent(turnover) === formatPercent(0))
    return `The ${counted(count, "constituent")} stay, and no weight changes.`;
  return moves ? movesSentence(moves, count) : `${counted(count, "constituent")} are reweighted.`;
}

function cappingSentence({ stages, constituents, selection }: RebalanceResult): string {
  if (selection) return movesSentence(selection, constituents.length);
  const capped = constituents.filter(({ weight }) => stages.some(({ cap }) => Number(cap) === Number(weight)));
  return `${counted(constituents.length, "constituent")} are reweighted, ${inWords(capped.length).replace(/^no$/, "none")} of them at a cap.`;
}

function changeSummary(content: ProposalContent): string {
  const { result } = content;
  const how = result.subject === "members" ? rankingSentence(result) : cappingSentence(result);
  return [earlyLeavingSentence(content), how, `One-way turnover is ${formatPercent(result.turnover)}.`]
    .filter(Boolean)
    .join(" ");
}

function changesOf({ result, effective }: ProposalContent): AnnouncedChange[] {
  const leavers = result.subject === "rebalance" ? (result.leavers ?? []) : [];
  const lines = result.rows.flatMap(({ id, symbol, name, before, after }): AnnouncedChange[] => {
    if (result.subject === "members" && before) return [];
    // No fund should be told to buy a security that will be gone.
    const gone = leavers.find((leaver) => leaver.id === id);
    if (gone && !before) return [];
    if (gone) return [{ change: "remove", symbol, name, effective: gone.date, indexShares: null, weight: null }];
    if (!after) return [{ change: "remove", symbol, name, effective, indexShares: null, weight: null }];
    return [{ change: before ? "reweight" : "add", symbol, name, effective, ...after }];
  });
  if (result.subject === "rebalance" || !result.removed) return lines;
  const { symbol, name } = result.removed;
  const leaves = result.leavesEarly?.date ?? effective;
  return [...lines, { change: "remove", symbol, name, effective: leaves, indexShares: null, weight: null }];
}

function matterOf(content: ProposalContent): AnnouncementMatter {
  const { result } = content;
  const others =
    result.subject === "members"
      ? "The other constituents keep their index shares."
      : result.selection
        ? movesSentence(result.selection, result.constituents.length)
        : "No constituent enters or leaves.";
  return {
    selects: result.subject === "rebalance" && result.selection !== undefined,
    paragraphs: [[earlyLeavingSentence(content), others, ...leaverSentences(content)].filter(Boolean).join(" ")],
    sharesAsOf: result.change.sharesAsOf,
    changes: changesOf(content),
  };
}

export const CHANGE_WORDING: KindWording<ProposalContent> = {
  title: changeTitle,
  headline: changeHeadline,
  summary: changeSummary,
  announcement: matterOf,
  paperTables: changeTables,
  assumptions: ({ request }) => request.assumptions,
  choice: ({ request: { resetBaseline, judgment, reason } }) =>
    resetBaseline
      ? { what: "The constituent count after this change becomes the new baseline.", why: judgment || reason }
      : null,
};

export const MOTION_WORDING: KindWording<MotionContent> = {
  title: ({ wording }) => wording.title,
  headline: ({ wording }) => wording.headline,
  summary: ({ wording }) => wording.paragraphs[0] ?? "",
  announcement({ wording, asOf }) {
    const { paragraphs, tables, changes = [], sharesAsOf = asOf } = wording;
    return { selects: false, paragraphs, sharesAsOf, changes, tables };
  },
  paperTables({ wording: { tables, changes = [] } }) {
    const rows = changes.map((line) => [nameAndSymbol(line), CHANGE_NAMES[line.change], formatDay(line.effective)]);
    return [
      ...tables,
      { label: "The change", columns: ["Security", "Change", "Before the open on"], textColumns: 3, rows },
    ];
  },
  assumptions: () => [],
  choice: () => null,
};
