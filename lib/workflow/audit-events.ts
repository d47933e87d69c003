import { formatDate, formatMonth } from "@/lib/core/format-date";
import { formatNumber } from "@/lib/core/format-number";
import { counted, listed } from "@/lib/core/format-text";
import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate, Month } from "@/lib/core/market-date";
import { ROLE_NAMES, type Role } from "./roles";
import type { Tally, VoteChoice } from "./tally";

interface OnIndex {
  indexSymbol: string;
}

interface OnProposal extends OnIndex {
  proposalId: string;
  title: string;
}

export type AuditEvent =
  | { type: "user.created" | "user.changed"; userId: string; name: string; roles: Role[]; disabled: boolean }
  | { type: "user.password-set"; userId: string; name: string }
  | { type: "workspace.quorum-set"; quorum: number }
  | { type: "data.imported"; dataVersion: number; files: { name: string; sha256: string; rowCount: number }[] }
  | (OnIndex & { type: "index.launched"; date: MarketDate; members: number; rehearsal: boolean; assumptions: string[] })
  | (OnIndex & { type: "index.rulebook-saved"; name: string; version: number; rulebookHash: string })
  | (OnIndex & { type: "index.went-live" })
  | (OnIndex & { type: "index.review-deferred"; month: Month; effective: MarketDate | null; reason: string })
  | (OnIndex & { type: "close.made"; date: MarketDate; level: DecimalText; adjustments: string[] })
  | (OnProposal & { type: "proposal.created" | "proposal.taken-by-default"; contentHash: string })
  | (OnProposal & { type: "proposal.edited" | "proposal.recalculated"; contentHash: string; votesVoided: number })
  | (OnProposal & { type: "proposal.voted"; contentHash: string; choice: VoteChoice; reason: string | null })
  | (OnProposal & Tally & { type: "proposal.approved" | "proposal.rejected"; quorum: number })
  | (OnProposal & { type: "proposal.commented" | "proposal.withdrawn" | "proposal.held-back"; text: string })
  | { type: "proposal.family-published"; title: string; reference: string; parts: string[] }
  | (OnProposal & { type: "proposal.published"; reference: string; contentHash: string })
  | (OnProposal & { type: "proposal.submitted" | "proposal.superseded" | "proposal.took-effect" });

/** By the first word of the event's type. */
export const AUDIT_TOPICS = {
  proposal: "Proposals and notices",
  index: "Indices",
  close: "Daily closes",
  data: "Data",
  user: "People",
  workspace: "Settings",
} as const;

const VOTED: Record<VoteChoice, string> = {
  approve: "Voted to approve",
  reject: "Voted to reject",
  abstain: "Abstained on",
};

export function describeEvent(event: AuditEvent): string {
  switch (event.type) {
    case "user.created":
    case "user.changed": {
      const roles = listed(event.roles.map((role) => ROLE_NAMES[role].toLowerCase()));
      if (event.disabled) return `Deactivated ${event.name}`;
      return event.type === "user.created" ? `Added ${event.name} as ${roles}` : `Made ${event.name} ${roles}`;
    }
    case "user.password-set":
      return `Set a new password for ${event.name}`;
    case "workspace.quorum-set":
      return `Set the quorum to ${event.quorum}`;
    case "data.imported":
      return `Imported ${listed(
        event.files.map(({ name }) => name),
        "and",
        4,
      )} as data version ${event.dataVersion}`;
    case "index.launched":
      return `Launched ${event.indexSymbol} ${event.rehearsal ? "as a rehearsal" : "live"} on ${formatDate(event.date)} with ${counted(event.members, "member")}${event.assumptions.length > 0 ? `, assuming ${listed(event.assumptions)}` : ""}`;
    case "index.rulebook-saved":
      return `Saved version ${event.version} of the rulebook of ${event.indexSymbol}, ${event.name}`;
    case "index.went-live":
      return `Took ${event.indexSymbol} live`;
    case "index.review-deferred":
      return `${event.effective ? "Moved" : "Skipped"} the ${formatMonth(event.month)} rebalance${event.effective ? ` to ${formatDate(event.effective)}` : ""}: ${event.reason}`;
    case "close.made":
      return [`Closed ${formatDate(event.date)} at ${formatNumber(event.level, 2)}`, ...event.adjustments].join("; ");
    case "proposal.created":
      return `Drafted “${event.title}”`;
    case "proposal.taken-by-default":
      return `Took “${event.title}” as calculated, by default in a rehearsal, with no vote or notice`;
    case "proposal.edited":
    case "proposal.recalculated":
      return `${event.type === "proposal.edited" ? "Edited" : "Recalculated"} “${event.title}”${event.votesVoided > 0 ? `, voiding ${counted(event.votesVoided, "vote")}` : ""}`;
    case "proposal.voted":
      return `${VOTED[event.choice]} “${event.title}”${event.reason ? `: ${event.reason}` : ""}`;
    case "proposal.approved":
      return `“${event.title}” is approved by ${event.approvals} of ${event.entitled}`;
    case "proposal.rejected":
      return `“${event.title}” is rejected by ${event.rejections} of ${event.entitled}`;
    case "proposal.commented":
      return `Commented on “${event.title}”: ${event.text}`;
    case "proposal.withdrawn":
      return `Withdrew “${event.title}”: ${event.text}`;
    case "proposal.held-back":
      return `Held “${event.title}” back from its family's review: ${event.text}`;
    case "proposal.family-published":
      return `Published “${event.title}” as ${event.reference}, for ${counted(event.parts.length, "index", "indices")}`;
    case "proposal.published":
      return `Published “${event.title}” as ${event.reference}`;
    case "proposal.submitted":
      return `Sent “${event.title}” for review`;
    case "proposal.superseded":
      return `“${event.title}” is superseded`;
    case "proposal.took-effect":
      return `“${event.title}” took effect`;
  }
}
