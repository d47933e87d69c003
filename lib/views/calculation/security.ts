import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Attributes } from "@/lib/core/records";
import type { SecurityRef } from "@/lib/engine/market/security";
import type { ModelScore, ModelScores } from "@/lib/engine/scores/model-scores";
import type { DataCorrectionView } from "./data-checks";

export interface SecurityInIndex {
  symbol: string;
  name: string;
  /** Null unless it is a constituent. */
  weight: DecimalText | null;
  why: string;
}

export interface SecurityView extends SecurityRef {
  date: MarketDate;
  price: DecimalText | null;
  marketCap: DecimalText | null;
  leftOn: MarketDate | null;
  prices: { date: MarketDate; value: number; events?: string[] }[];
  /** The first entry has all that is known; each later one, only what changed. */
  attributes: { from: MarketDate | null; values: Record<string, string> }[];
  current: Attributes;
  /** Every tag in the data. */
  tags: string[];
  openFindings: number;
  corrections: DataCorrectionView[];
  standings: SecurityInIndex[];
  score: (ModelScore & Pick<ModelScores, "source"> & { indexSymbol: string }) | null;
}
