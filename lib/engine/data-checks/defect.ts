import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { ActionRow, SecurityType } from "@/lib/core/records";
import type { Security } from "../market/security";

export const DEFECT_NAMES = {
  "missing-day": "Missing day",
  "missing-closes": "Missing closes",
  "repeated-close": "Repeated close",
  jump: "Jump",
  "count-spike": "Share count spikes",
  "count-lag": "Share count misses a split",
  "no-count": "No share count",
  "share-class": "Whole company's market cap",
  duplicate: "Conflicting duplicate",
  renamed: "Likely renamed",
  mislabelled: "Suspect type",
  "no-dividends": "No dividends",
} as const;

export type DefectKind = keyof typeof DEFECT_NAMES;

/** What would fix it, as far as the data tells. Nothing is applied until a person enters it. */
export type Remedy =
  | { enter: "file" }
  | { enter: "closes" }
  /** In the shares of the defect's first day. */
  | { enter: "count"; shares: DecimalText | null }
  | { enter: "action"; action: ActionRow | null; replaces?: ActionRow }
  | { enter: "type"; type: SecurityType }
  | { enter: "attributes" };

/** An imported file, or a typed correction. A later one overrides an earlier one. */
export interface Source {
  id: number;
  name: string;
  /** It overrides on purpose, with a reason. */
  typed: boolean;
}

/** Identifies a defect. A list of the whole market's defects keeps only this. */
export interface DefectHeading {
  kind: DefectKind;
  /** Null where it is the whole market's. */
  security: Security | null;
  from: MarketDate;
  through: MarketDate;
  /** Tells apart two of one kind that start on one day. */
  variant?: string;
}

/** Something in the market data that is probably wrong. */
export interface Defect extends DefectHeading {
  remedy: Remedy;
  /** Lazy, since a market has tens of thousands and a page shows fifty. */
  describe: () => string;
}

/** The same in every version of the data for as long as the defect lasts. */
export function defectKey({ kind, security, from, variant }: DefectHeading): string {
  return [kind, security?.symbolOn(from) ?? "market", from, ...(variant ? [variant] : [])].join(" ");
}
