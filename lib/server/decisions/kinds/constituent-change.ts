import { basisOn } from "@/lib/server/record/indices/load-index";
import { CHANGE_RULES } from "../changes/change-rules";

/** A replacement, an addition or a removal. */
export const CONSTITUENT_CHANGE: typeof CHANGE_RULES = {
  ...CHANGE_RULES,
  // On a near date it is due "as soon as can be", which is already too late for full notice.
  lastNoticeDay: (index, { effective }) =>
    index.market.calendar.shift(
      effective,
      -basisOn(index, index.heading.today).edition.changes.effectiveAfterTradingDays,
    ),
};
