import { counted, formatDay, formatInstant } from "@/lib/core/format";
import type { OnIndex, OnProposal, Wording } from "./wording";

interface Released {
  title: string;
  reference: string;
  /** Of the announcement's stored text. Older events have none. */
  noticeHash?: string;
  commentary?: string;
}

interface OnSetRelease {
  title: string;
  releaseAt: string;
  proposalId?: string;
}

export type AnnouncementEvent =
  | (Released & { type: "proposal.family-published"; parts: string[] })
  | (OnProposal & Released & { type: "proposal.published"; contentHash: string })
  | (OnIndex & Released & { type: "proposal.statement-published"; contentHash: string })
  | (Released & { type: "proposal.corrected"; supersedes: string; correction: string })
  | (OnProposal & { type: "proposal.short-notice"; due: string; reason: string })
  | (OnSetRelease & { type: "proposal.release-set" | "proposal.release-cancelled" })
  | (OnSetRelease & { type: "proposal.release-failed"; failure: string })
  | (OnProposal & { type: "proposal.exported"; what: string })
  | (OnIndex & { type: "index.made-public" | "index.made-private" });

export const ANNOUNCEMENT_EVENTS: Wording<AnnouncementEvent> = {
  "proposal.family-published": ({ title, reference, parts }) =>
    `Published “${title}” as ${reference}, for ${counted(parts.length, "index", "indices")}`,
  "proposal.published": ({ title, reference }) => `Published “${title}” as ${reference}`,
  "proposal.statement-published": ({ title, reference }) => `Published “${title}” as ${reference}`,
  "proposal.corrected": ({ supersedes, reference, correction }) =>
    `Superseded ${supersedes} by the correction ${reference}: ${correction}`,
  "proposal.short-notice": ({ title, due, reason }) =>
    `Gave short notice of “${title}”, which was due by ${formatDay(due)}: ${reason}`,
  "proposal.release-set": ({ title, releaseAt }) => `Set “${title}” for release on ${formatInstant(releaseAt)}`,
  "proposal.release-cancelled": ({ title, releaseAt }) =>
    `Cancelled the release of “${title}” that was set for ${formatInstant(releaseAt)}`,
  "proposal.release-failed": ({ title, releaseAt, failure }) =>
    `Did not release “${title}” on ${formatInstant(releaseAt)}: ${failure}`,
  "proposal.exported": ({ title, what }) => `Exported “${title}” before its release: ${what}`,
  "index.made-public": ({ indexSymbol }) => `Made the levels and constituents of ${indexSymbol} public`,
  "index.made-private": ({ indexSymbol }) => `Took the levels and constituents of ${indexSymbol} off the public site`,
};
