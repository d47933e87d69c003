import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { kindName, type ProposalKind } from "@/lib/workflow/proposal-states";
import type { ProposalContent } from "./proposal-content";
import {
  earlyLeavingSentence,
  leaverSentences,
  movesSentence,
  proposalHeadline,
  proposalTitle,
} from "./proposal-wording";
import { isMotionContent, type AnyContent, type NoticeTable } from "./motion";

export interface NoticeChange {
  change: "add" | "remove" | "reweight";
  symbol: string;
  name: string | null;
  /** The first trading day that opens with this change. */
  effective: MarketDate;
  indexShares: DecimalText | null;
  weight: DecimalText | null;
}

/** The kinds of notice that rest on no vote. */
export const STATEMENT_NAMES = {
  "action-intended": "Corporate action: intended treatment",
  "action-confirmed": "Corporate action: confirmation",
  bulletin: "Weekly bulletin",
  consultation: "Consultation",
} as const;
export type StatementKind = keyof typeof STATEMENT_NAMES;

export type NoticeKind = ProposalKind | StatementKind;

export function isStatementKind(kind: string): kind is StatementKind {
  return Object.hasOwn(STATEMENT_NAMES, kind);
}

export function noticeKindName({ kind, selects }: Pick<Notice, "kind" | "selects">): string {
  return isStatementKind(kind) ? STATEMENT_NAMES[kind] : selects ? "Review" : kindName(kind);
}

/** The public part of a proposal. Every name, number and date in it comes from what was approved. */
export interface Notice {
  format: 1;
  kind: NoticeKind;
  /** The members are selected afresh, so it is a review and not only a rebalance. */
  selects: boolean;
  index: { symbol: string; name: string };
  title: string;
  headline: string;
  paragraphs: string[];
  effective: MarketDate;
  /** The close that the weights and index shares stand at. */
  sharesAsOf: MarketDate;
  changes: NoticeChange[];
  /** A motion has these, and no changes. */
  tables?: NoticeTable[];
  /** A public page that says more. */
  link?: { href: string; label: string };
  edition: string;
  rehearsal: boolean;
  sample: boolean;
  contentHash: string;
}

export interface Announcement {
  reference: string;
  releasedAt: string;
  notice: Notice;
  supersedes: string | null;
  supersededBy: string | null;
  /** The family's announcement that it was released in. */
  partOf: string | null;
}

/** A line in the public list or the feed: one index's notice, or a family's. */
export interface AnnouncementListing extends Pick<
  Announcement,
  "reference" | "releasedAt" | "supersedes" | "supersededBy"
> {
  notice: Pick<Notice, "title" | "headline" | "paragraphs" | "effective" | "rehearsal">;
}

export const CHANGE_NAMES: Record<NoticeChange["change"], string> = {
  add: "Added",
  remove: "Removed",
  reweight: "Reweighted",
};

export const INDEPENDENCE =
  "Index names belong to their providers. Plumbline is independent of them, and its results are not the official indices.";

function changesOf({ result, effective }: ProposalContent): NoticeChange[] {
  const leavers = result.subject === "rebalance" ? (result.leavers ?? []) : [];
  const lines = result.rows.flatMap(({ id, symbol, name, before, after }): NoticeChange[] => {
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

type NoticeMatter = Pick<Notice, "selects" | "paragraphs" | "sharesAsOf" | "changes" | "tables">;

function matterOf(content: AnyContent): NoticeMatter {
  if (isMotionContent(content)) {
    const { paragraphs, tables } = content.wording;
    return { selects: false, paragraphs, sharesAsOf: content.asOf, changes: [], tables };
  }
  const { result } = content;
  const others =
    result.subject === "members"
      ? "The other members keep their index shares."
      : result.selection
        ? movesSentence(result.selection, result.constituents.length)
        : "No member enters or leaves.";
  return {
    selects: result.subject === "rebalance" && result.selection !== undefined,
    paragraphs: [[earlyLeavingSentence(content), others, ...leaverSentences(content)].filter(Boolean).join(" ")],
    sharesAsOf: result.change.sharesAsOf,
    changes: changesOf(content),
  };
}

export function noticeOf(content: AnyContent, contentHash: string, sample: boolean): Notice {
  const { kind, index, request, effective, pins } = content;
  const matter = matterOf(content);
  return {
    format: 1,
    kind,
    index: { symbol: index.symbol, name: index.name },
    title: proposalTitle(content),
    headline: proposalHeadline(content),
    ...matter,
    paragraphs: [request.reason, ...matter.paragraphs].filter(Boolean),
    effective,
    edition: pins.edition,
    rehearsal: index.rehearsal,
    sample,
    contentHash,
  };
}
