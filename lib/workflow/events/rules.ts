import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { METHODOLOGY_OUTCOMES, type MethodologyOutcome } from "../methodology-review";
import type { OnIndex, OnProposal, Wording } from "./wording";

export type RulesEvent =
  | (OnIndex & { type: "index.rulebook-saved"; name: string; version: number; rulebookHash: string })
  | (OnIndex & { type: "index.rulebook-amended"; number: number; edition: string; textHash: string })
  | (OnIndex & { type: "index.ceased"; lastClose: MarketDate })
  | (Partial<OnIndex> & {
      type: "index.methodology-reviewed";
      name: string;
      reviewedOn: MarketDate;
      outcome: MethodologyOutcome;
      findings: string;
    })
  | (OnProposal &
      (
        | { type: "proposal.backtested"; from: MarketDate; to: MarketDate; dataVersion: number }
        | { type: "proposal.consultation-opened"; reference: string; closesOn: MarketDate; contentHash: string }
        | { type: "proposal.consultation-extended"; reference: string; closesOn: MarketDate; reason: string }
        | { type: "proposal.consultation-ended"; reference: string; reason: string }
        // The log can never be edited, so it holds the response's hash and nobody's name or address.
        | { type: "proposal.response-received"; reference: string; responseHash: string; byLetter: boolean }
      ));

export const RULES_EVENTS: Wording<RulesEvent> = {
  "index.rulebook-saved": ({ version, indexSymbol, name }) =>
    `Saved version ${version} of the rulebook of ${indexSymbol}, ${name}`,
  "index.ceased": ({ indexSymbol, lastClose }) => `${indexSymbol} ceased after the close of ${formatDate(lastClose)}`,
  "index.methodology-reviewed": ({ name, reviewedOn, outcome }) =>
    `Recorded the methodology review of ${name} on ${formatDate(reviewedOn)}: ${METHODOLOGY_OUTCOMES[outcome].toLowerCase()}`,
  "index.rulebook-amended": ({ number, indexSymbol, edition }) =>
    `Stored amendment ${number} to the rulebook of ${indexSymbol}, on its ${edition} edition`,
  "proposal.backtested": ({ title, from, to }) => `Backtested “${title}” from ${formatDate(from)} to ${formatDate(to)}`,
  "proposal.consultation-opened": ({ title, reference, closesOn }) =>
    `Opened consultation ${reference} on “${title}”, until ${formatDate(closesOn)}`,
  "proposal.consultation-extended": ({ reference, closesOn, reason }) =>
    `Extended consultation ${reference} to ${formatDate(closesOn)}: ${reason}`,
  "proposal.consultation-ended": ({ reference, reason }) => `Ended consultation ${reference} with no change: ${reason}`,
  "proposal.response-received": ({ reference, byLetter }) =>
    byLetter ? `Recorded a letter in response to consultation ${reference}` : `Responded to consultation ${reference}`,
};
