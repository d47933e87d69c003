import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { ActionKind } from "@/lib/core/records";
import type { AnnouncementTable, AnyContent } from "./motion";
import { kindName, kindOf, PROPOSAL_KINDS, proposalHeadline, proposalTitle, type ProposalKind } from "./proposal-kinds";

export interface AnnouncedChange {
  change: "add" | "remove" | "reweight";
  symbol: string;
  name: string | null;
  /** The first trading day that opens with this change. */
  effective: MarketDate;
  indexShares: DecimalText | null;
  weight: DecimalText | null;
}

/** A constituent's corporate action, for files and the API. The announcement's tables say the same in words. */
export interface AnnouncedAction {
  stage: "intended" | "applied" | "withdrawn";
  symbol: string;
  name: string | null;
  action: ActionKind | "suspension";
  exDate: MarketDate;
  /** New shares for old, as `2:1`. */
  ratio: string | null;
  amount: DecimalText | null;
  otherSymbol: string | null;
  treatment: string;
  divisorBefore: DecimalText | null;
  divisorAfter: DecimalText | null;
}

/** The kinds of announcement that need no vote. */
const STATEMENT_NAMES = {
  "action-intended": "Corporate action: intended treatment",
  "action-confirmed": "Corporate action: confirmation",
  bulletin: "Weekly bulletin",
  consultation: "Consultation",
} as const;
export type StatementKind = keyof typeof STATEMENT_NAMES;

export type AnnouncementKind = ProposalKind | StatementKind;

export function isStatementKind(kind: string): kind is StatementKind {
  return Object.hasOwn(STATEMENT_NAMES, kind);
}

export function announcementKindName({ kind, selects }: Pick<AnnouncementText, "kind" | "selects">): string {
  return isStatementKind(kind) ? STATEMENT_NAMES[kind] : selects ? "Reconstitution" : kindName(kind);
}

/** The public part of a proposal. Every name, number and date in it comes from what was approved. */
export interface AnnouncementText {
  format: 1;
  kind: AnnouncementKind;
  /** The constituents are selected afresh, so it is a reconstitution and not only a rebalance. */
  selects: boolean;
  index: { symbol: string; name: string };
  title: string;
  headline: string;
  paragraphs: string[];
  effective: MarketDate;
  /** The close that the weights and index shares stand at. */
  sharesAsOf: MarketDate;
  changes: AnnouncedChange[];
  /** A motion has these, and no changes. */
  tables?: AnnouncementTable[];
  actions?: AnnouncedAction[];
  /** Of a postponement: it gives no new date, and ends the change. */
  cancels?: boolean;
  /** A public page that says more. */
  link?: { href: string; label: string };
  edition: string;
  rehearsal: boolean;
  sample: boolean;
  contentHash: string;
}

/** What a later announcement has done to an earlier one. */
export const SUPERSESSIONS = ["amended", "corrected", "postponed", "cancelled"] as const;
export type Supersession = (typeof SUPERSESSIONS)[number];

/** Each ends where the later announcement's reference goes. */
export const SUPERSESSION_WORDS: Record<Supersession, string> = {
  amended: "It is superseded by",
  corrected: "It is superseded by the correction",
  postponed: "The change is postponed by",
  cancelled: "The change is cancelled by",
};

export function supersessionBy({ kind, title, cancels }: AnnouncementText, correction: string | null): Supersession {
  if (correction !== null) return "corrected";
  if (isStatementKind(kind) || PROPOSAL_KINDS[kind].alters !== "dates") return "amended";
  // An announcement never changes, and the earliest have only their title to tell by.
  return (cancels ?? title.startsWith("Cancellation: ")) ? "cancelled" : "postponed";
}

/** What a release adds to an announcement. */
export interface Released {
  reference: string;
  releasedAt: string;
  /** The publisher's own words. */
  commentary: string | null;
  /** Set on a correction: what was wrong. */
  correction: string | null;
  supersedes: string | null;
  supersededBy: string | null;
  supersession: Supersession | null;
}

export interface Announcement extends Released {
  notice: AnnouncementText;
  /** The family's announcement that it was released in. */
  partOf: string | null;
  /** An earlier announcement that it carries on, as a confirmation does an intended treatment. */
  follows: string | null;
  followedBy: { reference: string; title: string }[];
}

export const STATUSES = ["live", "rehearsal", "superseded"] as const;
export type AnnouncementStatus = (typeof STATUSES)[number];

/** Only what is live is to be traded on. */
export function statusOf(
  released: Pick<Released, "supersededBy"> & { notice: { rehearsal: boolean } },
): AnnouncementStatus {
  return released.supersededBy ? "superseded" : released.notice.rehearsal ? "rehearsal" : "live";
}

export type AnnouncementFile = "changes" | "actions" | "tables";

/** The files that an announcement has something for, the chief one first. */
export function filesOf({ changes, actions = [], tables = [] }: AnnouncementText): AnnouncementFile[] {
  const more: AnnouncementFile[] = actions.length > 0 ? ["actions"] : tables.length > 0 ? ["tables"] : [];
  return changes.length > 0 ? ["changes", ...more] : more;
}

export const INDEPENDENCE =
  "Index names belong to their providers. Plumbline is independent of them, and its results are not the official indices.";

export type AnnouncementMatter = Pick<
  AnnouncementText,
  "selects" | "paragraphs" | "sharesAsOf" | "changes" | "tables" | "cancels"
>;

export function announcementTextOf(content: AnyContent, contentHash: string, sample: boolean): AnnouncementText {
  const { kind, index, request, effective, pins } = content;
  const matter = kindOf(content).announcement(content);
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
