import { z } from "zod";
import { counted, listed } from "@/lib/core/format";
import type { VoteChoice } from "@/lib/workflow/tally";

export const FAULT_AREAS = {
  chain: "Audit log",
  data: "Market data",
  rulebook: "Rulebook",
  content: "Proposal",
  vote: "Vote",
  notice: "Announcement",
  result: "Calculation",
  level: "Level",
} as const;

/** Something that is not as it was recorded. */
export interface ProofFault {
  area: keyof typeof FAULT_AREAS;
  message: string;
  proposalId?: string;
}

export interface Findings {
  faults: ProofFault[];
  /** What could not be checked, and why. */
  limits: string[];
}

export interface ChainHead {
  sequence: number;
  hash: string;
}

export interface WorkspaceProof extends Findings {
  verifiedAt: string;
  /** The last event, whose hash stands for the whole log. */
  head: ChainHead | null;
  checked: Record<"events" | "files" | "decisions" | "figures" | "votes" | "notices" | "closes", number>;
}

export interface LogProof extends Findings {
  head: ChainHead | null;
  checked: { events: number };
}

export interface BundleProof extends Findings {
  /** Null where the content cannot be read. */
  decision: {
    title: string;
    index: string;
    state: string;
    asOf: string;
    effective: string;
    contentHash: string;
    judgment: string;
    departures: string[];
    dataVersion: number;
    edition: string;
  } | null;
  votes: { name: string; choice: VoteChoice; at: string }[];
  notices: string[];
  checked: Record<"events" | "files" | "figures", number>;
}

export const evidenceAddress = (proposalId: string): string => `/api/proposals/${proposalId}/evidence`;

export const HASH_START = /^[0-9a-f]{8,64}$/;
export const HASH_FIX = "Give at least the first eight characters of the hash, which are digits and a to f.";

export const headField = z
  .string()
  .trim()
  .toLowerCase()
  .refine((text) => text === "" || HASH_START.test(text), HASH_FIX)
  .default("");

export function checkedInWords({
  events,
  files,
  decisions,
  figures,
  votes,
  notices,
  closes,
}: WorkspaceProof["checked"]): string {
  const records = [
    counted(files, "data file"),
    counted(votes, "vote"),
    counted(notices, "announcement"),
    counted(closes, "closing level"),
  ];
  return `Followed the chain of ${counted(events, "audit event")}, checked ${listed(records)} against it, and calculated ${counted(decisions, "proposal")} again, comparing ${counted(figures, "value")}.`;
}
