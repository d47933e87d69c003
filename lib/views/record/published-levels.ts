import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { CarriedPrice } from "@/lib/engine/levels/close-exceptions";
import type { StoredLevels } from "@/lib/engine/levels/stored-close";

export const HOLD_KINDS = ["delayed", "suspended"] as const;

export interface Hold {
  kind: (typeof HOLD_KINDS)[number];
  /** The first day whose level is withheld. */
  from: MarketDate;
  reason: string;
  heldAt: string;
  liftedAt: string | null;
}

export interface Publication {
  /** The last day whose level is public. */
  through: MarketDate;
  hold: Hold | null;
  /** Those that are lifted, newest first. */
  pastHolds: Hold[];
  /** For a live index, the trading days before today that have no public level yet. */
  daysBehind: number;
  /** The weight of the prices that its last public level carries. */
  carriedWeight: DecimalText;
}

/** Values that were published, and then restated by that announcement. */
export interface FormerLevels extends StoredLevels {
  reference: string;
}

export interface PublishedLevel extends StoredLevels {
  date: MarketDate;
  carried: CarriedPrice[];
  carriedWeight: DecimalText;
  /** Oldest first, so that the first is the level as it was first published. */
  restatedFrom: FormerLevels[];
}
