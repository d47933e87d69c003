import type { Month } from "@/lib/core/market-date";
import type { Attendee, Matter, MeetingDetails, Minutes } from "@/lib/records/minutes";
import type { AnnouncementTable } from "@/lib/records/motion";
import type { MeetingState } from "@/lib/workflow/meeting-states";
import type { VoteChoice } from "@/lib/workflow/tally";

export const meetingAddress = {
  list: "/meetings",
  page: (id: string): string => `/meetings/${id}`,
  pack: (id: string): string => `/meetings/${id}/pack`,
  minutes: (id: string): string => `/meetings/${id}/minutes`,
  pulse: "/api/meetings/pulse",
};

/** In the order of an agenda. */
export const PAPER_KINDS = {
  minutes: "Minutes",
  proposal: "Proposal",
  actions: "Corporate actions",
  breaches: "Checks",
  candidates: "Candidates",
  market: "Market",
  methodology: "Methodology",
  other: "Other business",
} as const;

/** An agenda item's part of the pack, as it stood when the agenda was drafted. */
export interface Paper {
  kind: keyof typeof PAPER_KINDS;
  title: string;
  /** The first is its summary. */
  paragraphs: string[];
  tables: AnnouncementTable[];
  href: string | null;
  /** What it puts to the committee, as the paper describes it. */
  proposals: { proposalId: string; contentHash: string }[];
  /** Set where they are a family's reconstitution, which takes one vote. */
  review?: { family: string; month: Month };
}

export interface MeetingSummary extends MeetingDetails {
  id: string;
  state: MeetingState;
}

export interface MeetingListing extends MeetingSummary {
  items: number;
}

export interface OpenMatter extends Matter {
  /** Why it takes no approval now: it is out of date, or waits for its consultation. */
  obstacle: string | null;
  mayVote: boolean;
  yourVote: VoteChoice | null;
}

export interface AgendaEntry {
  key: string;
  paper: Paper;
  note: string;
  matters: OpenMatter[];
}

export interface MinutesProgress {
  minutes: Minutes;
  hash: string;
  approvedAt: string | null;
  needed: number;
  /** Those entitled to approve; or, once they are approved, those who did. */
  responses: { name: string; isYou: boolean; at: string | null; correction: string | null }[];
}

export interface MeetingView extends MeetingSummary {
  draftedAt: string;
  openedAt: string | null;
  /** Why it was cancelled, if it was. */
  cancellation: string | null;
  attendees: Attendee[];
  quorum: number;
  agenda: AgendaEntry[];
  dropped: { key: string; title: string }[];
  minutes: MinutesProgress | null;
  /** It changes with anything that the page shows. */
  pulse: number;
}

export function proposalsOn(agenda: { paper: Paper }[]): string[] {
  return agenda.flatMap(({ paper }) => paper.proposals.map(({ proposalId }) => proposalId));
}
