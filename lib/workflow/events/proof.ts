import { counted, formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { OnProposal, Wording } from "./wording";

export type ProofEvent =
  | { type: "index.backtest-started"; backtestId: string; title: string; from: MarketDate; to: MarketDate }
  | (OnProposal & { type: "proof.bundle-exported"; contentHash: string })
  | { type: "proof.verified"; events: number; decisions: number; faults: number; head: string | null };

export const PROOF_EVENTS: Wording<ProofEvent> = {
  "index.backtest-started": ({ title, from, to }) =>
    `Started a backtest of ${title}, from ${formatDate(from)} to ${formatDate(to)}`,
  "proof.bundle-exported": ({ title }) => `Exported the evidence of “${title}”`,
  "proof.verified": ({ events, decisions, faults }) =>
    `Verified ${counted(events, "event")} and ${counted(decisions, "decision")}, and found ${faults === 0 ? "nothing wrong" : counted(faults, "fault")}`,
};
