import type { MarketDate } from "@/lib/core/market-date";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import type { AnnouncementText } from "@/lib/records/announcement";
import type { AnyContent } from "@/lib/records/motion";
import type { ProposalContent, ProposalLink } from "@/lib/records/proposal-content";
import type { Difference } from "@/lib/records/proposal-facts";
import type { ProposalKind } from "@/lib/records/proposal-kinds";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import type { Tally, VoteChoice } from "@/lib/workflow/tally";
import type { AuditRow } from "../platform/audit";
import type { AccessList } from "../record/access";
import type { IndexHeading } from "../record/index-overview";
import type { PostponementLink } from "./postponements";
import type { SetRelease } from "./release";

export interface ProposalSummary {
  id: string;
  indexSymbol: string;
  kind: ProposalKind;
  state: ProposalState;
  title: string;
  effective: MarketDate;
  createdAt: string;
  reference: string | null;
}

/** A line in a list of proposals. */
export interface ProposalListing extends ProposalSummary {
  /** Set where it stands for a family's reconstitution, and so for many proposals. */
  href?: string;
}

export interface Voter {
  id: string;
  name: string;
  isAuthor: boolean;
  isYou: boolean;
  recused: boolean;
  vote: { choice: VoteChoice; reason: string | null; castAt: string } | null;
}

export interface Remark {
  id: string;
  name: string;
  at: string;
  text: string;
  /** Set where it is the reason for a vote or a withdrawal, or declares a conflict. */
  label: string | null;
}

export interface ProposalView<Content extends AnyContent = AnyContent> extends ProposalSummary {
  index: IndexHeading;
  content: Content;
  contentHash: string;
  revision: number;
  authors: string[];
  approvedAt: string | null;
  releasedAt: string | null;
  byDefault: boolean;
  amends: ProposalLink | null;
  notice: AnnouncementText;
  /** Empty unless it is out of date. */
  differences: Difference[];
  /** The checks again, at a later close than the proposal's own. */
  latest: { date: MarketDate; checks: CheckResult[] } | null;
  tally: Tally;
  quorum: number;
  voters: Voter[];
  remarks: Remark[];
  postponements: PostponementLink[];
  history: AuditRow[];
  access: AccessList;
  setRelease: SetRelease | null;
}

/** A proposal while it is being written. */
export interface ProposalPreview {
  content: ProposalContent;
  defaultEffective: MarketDate;
  suggestedReason: string;
}
