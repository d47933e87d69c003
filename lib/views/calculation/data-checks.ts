import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Problem } from "@/lib/core/problems";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import type { FieldCoverage } from "@/lib/engine/data-checks/coverage";
import type { DefectKind, Remedy } from "@/lib/engine/data-checks/defect";
import type { Reconciliation } from "@/lib/engine/data-checks/reconcile";
import type { SecurityRef } from "@/lib/engine/market/security";

/** A security's weight in a launched index, at that index's latest close. */
export interface Stake {
  indexSymbol: string;
  weight: number;
}

export interface FindingView {
  key: string;
  kind: DefectKind;
  /** Null where it is the whole market's. */
  security: SecurityRef | null;
  from: MarketDate;
  through: MarketDate;
  description: string;
  remedy: Remedy;
  /** Heaviest first. */
  stakes: Stake[];
  dismissal: { reason: string; dismissedBy: string; dismissedAt: string } | null;
}

export const FINDING_FILTERS = ["kind", "index", "search", "since", "show"] as const;

/** `index` is a symbol, or "any" for all constituents. `show` is "dismissed", or else the open findings are shown. */
export type FindingFilter = Partial<Record<(typeof FINDING_FILTERS)[number], string>>;

/** The non-empty settings of an address, among those named. */
export function pickSettings<Name extends string>(
  query: URLSearchParams,
  names: readonly Name[],
): Partial<Record<Name, string>> {
  return Object.fromEntries(names.flatMap((name) => (query.get(name) ? [[name, query.get(name)]] : []))) as Partial<
    Record<Name, string>
  >;
}

export interface Paged<Row> {
  rows: Row[];
  page: number;
  pageCount: number;
  total: number;
}

export interface FindingsView extends Paged<FindingView> {
  /** Null until there are prices. */
  checked: { securities: number; from: MarketDate; through: MarketDate } | null;
  open: number;
  inIndices: number;
  dismissed: number;
  /** Under the filter, but for its kind. */
  kinds: { kind: DefectKind; count: number }[];
  indices: string[];
}

export interface PricedDay {
  date: MarketDate;
  close: DecimalText | null;
  volume: DecimalText | null;
  shares: DecimalText | null;
  /** From the close before, as traded. */
  move: number | null;
  actions: string[];
}

export interface DataCorrectionView {
  dataVersion: number;
  summary: string;
  reason: string;
  correctedBy: string;
  correctedAt: string;
  withdrawn: boolean;
}

export interface FixView {
  security: SecurityRef;
  date: MarketDate;
  firstDate: MarketDate;
  lastDate: MarketDate;
  /** The market has no prices at all on the date. */
  isGap: boolean;
  days: PricedDay[];
  actions: (ActionRow & { key: string; description: string })[];
  findings: FindingView[];
  /** The finding that the visitor came for. */
  focus: FindingView | null;
  corrections: DataCorrectionView[];
  /** The launched indices that hold it, and whether each has closed the date. */
  heldBy: { indexSymbol: string; hasClosed: boolean }[];
}

export type ActionTerm = "ratio" | "amount" | "other";

/** Each kind of action, with what the form calls the terms that it takes. */
export const ACTION_FORMS: Record<ActionKind, { name: string } & Partial<Record<ActionTerm, string>>> = {
  split: { name: "Split", ratio: "New shares" },
  dividend: { name: "Dividend", amount: "Dollars a share" },
  special_dividend: { name: "Special dividend", amount: "Dollars a share" },
  stock_dividend: { name: "Stock dividend", ratio: "Extra shares" },
  rights: { name: "Rights issue", ratio: "Shares offered", amount: "Subscription price" },
  spin_off: { name: "Spin-off", ratio: "Shares of the child", amount: "Value a parent share", other: "Child's symbol" },
  merger: { name: "Takeover", ratio: "Acquirer's shares", amount: "Cash a share", other: "Acquirer's symbol" },
  delisting: { name: "Delisting", amount: "Exit price, if not the last close" },
  bankruptcy: { name: "Bankruptcy", amount: "Exit price, if not the last close" },
  symbol_change: { name: "Change of symbol", other: "New symbol" },
};

export interface CoveredField extends Omit<FieldCoverage, "lacking"> {
  have: number;
  /** The symbols of the largest that lack it. */
  largestLacking: string[];
}

export interface IndexCoverage {
  symbol: string;
  name: string;
  launched: boolean;
  universe: number;
  fields: CoveredField[];
}

export interface CoverageView {
  /** Null until there are prices. */
  date: MarketDate | null;
  indices: IndexCoverage[];
}

export interface ReconcileChoice {
  symbol: string;
  name: string;
  launchedOn: MarketDate;
  closedThrough: MarketDate;
}

export interface ReconciliationView extends Reconciliation {
  indexSymbol: string;
  date: MarketDate;
  fileName: string;
  tolerance: DecimalText;
  warnings: Problem[];
}
