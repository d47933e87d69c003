import { formatDay } from "@/lib/core/format";
import { later, newYorkDate, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { AnyContent } from "@/lib/records/motion";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { NoticePeriod } from "@/lib/views/decisions/release";
import { rulesOf } from "../kinds/kinds";
import type { ReleaseMoment } from "./planned-release";

export interface ShortNotice {
  due: MarketDate;
  reason: string;
}

type Dated = Pick<AnyContent, "kind" | "effective" | "noticeDue">;

/** Null for a kind that has none. */
export function noticePeriodOf(index: LoadedIndex, proposal: Dated): NoticePeriod | null {
  const { lastNoticeDay } = rulesOf(proposal.kind);
  const lastDay = lastNoticeDay ? lastNoticeDay(index, proposal) : proposal.noticeDue;
  return lastDay === null ? null : { lastDay, today: index.heading.today, live: !index.heading.rehearsal };
}

/** Refuses a release that would come after its own change. Gives the day that it counts as. */
export function releaseDay({ heading }: LoadedIndex, effective: MarketDate, at: Date): MarketDate {
  const day = heading.rehearsal ? heading.today : later(heading.today, newYorkDate(at));
  if (effective <= heading.today || day < effective) return day;
  const message = `This takes effect before the open on ${formatDay(effective)}. Choose an earlier day for its announcement.`;
  throw new Refusal("bad-input", message, { field: "date" });
}

/** Null where the announcement is as long as the rulebook's. A shorter one is refused without a reason. */
export function checkNoticePeriod(
  index: LoadedIndex,
  proposal: Dated,
  { at, excuse }: ReleaseMoment,
  given: string,
): ShortNotice | null {
  const day = releaseDay(index, proposal.effective, at);
  const period = noticePeriodOf(index, proposal);
  if (!period || day <= period.lastDay) return null;
  const reason = given || excuse;
  if (reason) return { due: period.lastDay, reason };
  const message = `The rulebook asks for this announcement by ${formatDay(period.lastDay)}, so a release on ${formatDay(day)} gives funds less warning. Record the reason for the short notice.`;
  throw new Refusal("judgment-needed", message, { field: "shortNoticeReason" });
}
