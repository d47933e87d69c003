import { formatDay } from "@/lib/core/format";
import type { Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Security } from "@/lib/engine/market/security";
import type { ProposalContent } from "@/lib/records/proposal-content";
import type { ProposalRequest } from "@/lib/records/proposal-request";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { AnyProposal, LoadedProposal } from "@/lib/server/record/proposals/proposal-records";
import { allows, requireStep } from "@/lib/workflow/proposal-states";
import { refuseRival } from "../kinds/kind-rules";

/** What a proposal deals with. Securities and not symbols, since a symbol can change while a proposal is open. */
export interface Subject {
  removes?: Security;
  adds?: Security;
  month?: Month;
  amends?: string;
}

export function subjectOf({ market, latest }: LoadedIndex, request: ProposalRequest): Subject {
  const amends = request.amends ?? undefined;
  if (request.subject === "rebalance") return { month: request.month, amends };
  const [removes, adds] = [request.remove, request.add].map((symbol) =>
    symbol === null ? undefined : market.find(symbol, latest.date),
  );
  return { removes, adds, amends };
}

export function storedSubject({ market }: LoadedIndex, { request, result }: ProposalContent): Subject {
  const amends = request.amends ?? undefined;
  if (result.subject === "rebalance") return { month: result.month, amends };
  const [removes, adds] = [result.removed, result.added].map((ref) => (ref ? market.byId(ref.id) : undefined));
  return { removes, adds, amends };
}

/** Two open proposals never share a constituent, newcomer or scheduled change, unless one amends the other. */
export function requireNoRival(index: LoadedIndex, subject: Subject, others: LoadedProposal[]): void {
  const rival = others.find(({ id, content }) => {
    const theirs = storedSubject(index, content);
    const shared = (part: keyof Subject): boolean => subject[part] !== undefined && subject[part] === theirs[part];
    return id !== subject.amends && (["removes", "adds", "month", "amends"] as const).some(shared);
  });
  refuseRival(rival, "Amend it instead");
}

/** Funds hold a change from the open of its date, even where a live index has not closed that day yet. */
export function isAmendable({ heading }: LoadedIndex, { state, effective }: AnyProposal): boolean {
  return allows(state, "amend") && effective > heading.today;
}

export function requireAmendable(index: LoadedIndex, { month }: Subject, amended: LoadedProposal): void {
  requireStep(amended.state, "amend");
  if (!isAmendable(index, amended)) {
    const message = `“${amended.title}” has held since the open on ${formatDay(amended.effective)}. Close the index, then propose a new change.`;
    throw new Refusal("conflict", message);
  }
  if (amended.indexSymbol !== index.record.symbol || amended.month !== (month ?? null)) {
    const message = `An amendment must be the same kind of change as “${amended.title}”. Start from that proposal's page.`;
    throw new Refusal("bad-input", message);
  }
}
