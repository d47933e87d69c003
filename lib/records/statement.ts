import { hashOf } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import type { AnnouncementText, StatementKind } from "./announcement";
import type { MotionWording } from "./motion";

/** An announcement that needs no vote, worded from the record. */
export interface Statement {
  kind: StatementKind;
  index: { symbol: string; name: string; rehearsal: boolean; edition: string; closedThrough: MarketDate };
  wording: MotionWording;
  /** The day that it is about: an ex-date, the start of a bulletin's week, the end of a consultation. */
  date: MarketDate;
  actions?: AnnouncementText["actions"];
  link?: AnnouncementText["link"];
  /** What it deals with, by which its announcement is found again. */
  topic?: string;
  /** The reference of an earlier announcement that it carries on. */
  follows?: string;
}

export function statementText(
  { kind, index, wording, date, actions, link }: Statement,
  sample: boolean,
): AnnouncementText {
  const { symbol, name, rehearsal, edition, closedThrough } = index;
  const stated = { kind, index: { symbol, name }, ...wording, actions, effective: date, rehearsal };
  return {
    format: 1,
    ...stated,
    selects: false,
    sharesAsOf: closedThrough,
    changes: [],
    link,
    edition,
    sample,
    contentHash: hashOf(stated),
  };
}
