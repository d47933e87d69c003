import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import type { Option } from "@/lib/engine/levels/choices";
import type { Effect } from "@/lib/engine/levels/foresee";
import type { SecurityRef } from "@/lib/engine/market/security";
import type { TreatmentTerms } from "@/lib/records/treatment";
import type { ProposalState } from "@/lib/workflow/proposal-states";
import { address } from "../addresses";
import type { IndexHeading } from "../record/index-overview";

export const ACTION_NAMES: Record<ActionKind | "suspension", string> = {
  dividend: "Dividend",
  special_dividend: "Special dividend",
  split: "Split",
  stock_dividend: "Stock dividend",
  rights: "Rights issue",
  spin_off: "Spin-off",
  merger: "Takeover",
  delisting: "Delisting",
  bankruptcy: "Bankruptcy",
  symbol_change: "Symbol change",
  suspension: "Suspension",
};

/** A constituent's coming action. It tells only of choices that are announced. */
export interface UpcomingAction {
  indexSymbol: string;
  security: SecurityRef;
  action: ActionRow;
  /** The trading day that opens with it. */
  date: MarketDate;
  description: string;
  weight: DecimalText;
  /** `default`: the committee has a choice, and has announced none. */
  basis: "rule" | "default" | "decided";
  option: Option | null;
  /** In words, with no figure of the index. */
  treatment: string;
  /** The announced proposal that decided it. */
  proposalId: string | null;
  effect: Effect;
}

export interface HaltedConstituent {
  indexSymbol: string;
  security: SecurityRef;
  weight: DecimalText;
  lastClose: MarketDate | null;
  /** Trading days with prices, but none for it. */
  days: number;
  flagged: boolean;
}

export interface OpenDecision {
  id: string;
  state: ProposalState;
}

export interface Inbox {
  symbols: string[];
  /** How many ordinary dividends are coming, listed or not. */
  dividends: number;
  actions: (UpcomingAction & { proposal: OpenDecision | null; mayChoose: boolean })[];
  halted: (HaltedConstituent & { proposal: OpenDecision | null })[];
}

/** What the form of a treatment starts from. */
export interface TreatmentDraft {
  index: IndexHeading;
  subject: string;
  terms: TreatmentTerms;
  options: Option[];
  /** The other constituents, lightest first. */
  others: string[];
  /** The reference of an announcement that has gone out on its treatment. */
  announcedIn: string | null;
}

export function treatmentAddress(indexSymbol: string, symbol: string, action: ActionRow | null): string {
  const query = {
    security: symbol,
    matter: action?.action ?? "suspension",
    date: action?.exDate,
    other: action?.otherSymbol,
  };
  return address.motion(indexSymbol, "treatment", query);
}
