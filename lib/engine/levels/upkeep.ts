import { settled } from "@/lib/core/decimal";
import { formatDay, formatPercent, signed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { ScheduledReview } from "../calendar/schedule";
import { freezeOn } from "../changes/timing";
import { securitiesOf } from "../composition/positions";
import { changesOf, dailyChanges, type ChangeLine, type DailyChanges } from "../selection/daily-changes";
import { countRule, type ConfirmedCount } from "../selection/share-jumps";
import type { Choice } from "./choices";
import type { CountedPosition } from "./priced-index";

/** What an index's rules need, to maintain it between scheduled changes. */
export interface Upkeep {
  /** The scheduled changes still to take effect, which set the freezes. */
  reviews: ScheduledReview[];
  confirmed: ConfirmedCount[];
}

/** Index shares move by the same percentage as shares outstanding have since the count last applied. */
function shareChanges(
  { market, edition }: Basis,
  positions: CountedPosition[],
  date: MarketDate,
  { reviews, confirmed }: Upkeep,
): DailyChanges | null {
  const rule = edition.maintenance.shareChange;
  if (!rule) return null;
  const judge = countRule(market, date, securitiesOf(positions), confirmed);
  const freeze = freezeOn(edition, reviews, market.calendar.shift(date, 1), null);
  const lines = positions.flatMap(({ security, indexShares, count }): ChangeLine[] => {
    const reported = security.sharesOn(date);
    if (!count || !reported) return [];
    const { count: now, hold: doubt } = judge(security, count, reported);
    const move = settled(now.div(count).minus(1));
    if (rule.atExactly ? move.abs().lt(rule.size) : move.abs().lte(rule.size)) return [];
    const hold = doubt ?? (freeze && `The freeze holds it until ${formatDay(freeze.effective)}`);
    const why = hold ?? `Shares outstanding moved by ${signed(formatPercent(move))}`;
    return [
      {
        security,
        before: indexShares,
        after: settled(indexShares.times(now).div(count)),
        change: hold ? "held" : "shares",
        why,
      },
    ];
  });
  return changesOf(lines, date, "By rule");
}

/** What one evening's share counts, and for an index with no schedule its screens, change for the next open. */
export function eveningChanges(
  basis: Basis,
  positions: CountedPosition[],
  date: MarketDate,
  upkeep: Upkeep,
  choices: Choice[],
): DailyChanges | null {
  const { selection, schedule } = basis.edition;
  if (!selection || schedule) return shareChanges(basis, positions, date, upkeep);
  // A constituent that the committee removed while it was halted comes back only once it trades.
  const barred = choices.flatMap(({ matter, option, securityId, date: from }) => {
    const security = matter === "suspension" && option !== "keep" && basis.market.byId(securityId);
    return security && (security.lastClose(date)?.date ?? "") < from ? [security] : [];
  });
  return dailyChanges(basis, selection, positions, date, { confirmed: upkeep.confirmed, barred });
}
