import type { MarketDate } from "@/lib/core/market-date";
import type { ActionMatter, Choice, Option } from "@/lib/engine/levels/choices";
import type { TreatmentOption } from "@/lib/engine/levels/compare-treatments";
import type { StoredClose } from "@/lib/engine/levels/stored-close";
import type { MotionContent } from "./motion";

export interface TreatmentTerms {
  symbol: string;
  matter: ActionMatter;
  /** The ex-date. For a halted constituent, the first day without it, or null for the usual notice. */
  date: MarketDate | null;
  otherSymbol: string | null;
  option: Option;
  /** The constituent that would make room for a child. */
  replace: string | null;
}

export interface TreatmentResult {
  /** The close at which the options are worked out. */
  close: StoredClose;
  choice: Choice;
  options: TreatmentOption[];
}

export type TreatmentContent = MotionContent<TreatmentTerms, TreatmentResult>;
