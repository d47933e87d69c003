import { counted, formatLongDay, formatMonth, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Market } from "@/lib/engine/market/market";
import type { AnnouncedChange } from "@/lib/records/announcement";
import { CHANGE_NAMES } from "@/lib/records/change-tables";
import type { AnnouncementTable, MotionWording } from "@/lib/records/motion";
import type { Move, PostponementResult } from "@/lib/records/postponement";
import { leavingNoun } from "@/lib/records/proposal-wording";

/** A line of the first announcement, with the corporate action that takes its security out by the new date. */
type RestatedLine = AnnouncedChange & { leaves: { date: MarketDate; cause: string } | null };

export function restatedLines(market: Market, { change, lingering, from, to }: Move): RestatedLine[] {
  return change.lines.map((line) => {
    const security = market.find(line.symbol, change.asOf);
    const leaving = security && !lingering.includes(security.id) ? security.leaving : undefined;
    const leaves = leaving && leaving.exDate <= (to ?? from);
    return { ...line, leaves: leaves ? { date: leaving.exDate, cause: leavingNoun(leaving.action) } : null };
  });
}

export function leavingSentences(lines: RestatedLine[]): string[] {
  return lines.flatMap(({ symbol, change, leaves }) => {
    if (!leaves) return [];
    const day = `${formatLongDay(leaves.date)}, the day of its ${leaves.cause}`;
    return change === "add"
      ? `${symbol} will not enter: it leaves the market on ${day}.`
      : `${symbol} is out from the open on ${day}, all the same.`;
  });
}

/** No fund should be told to buy a security that will be gone. */
function movedLines(lines: RestatedLine[], to: MarketDate): AnnouncedChange[] {
  return lines.flatMap(({ leaves, ...line }): AnnouncedChange[] => {
    if (!leaves) return [{ ...line, effective: to }];
    if (line.change === "add") return [];
    return [{ ...line, change: "remove", effective: leaves.date, indexShares: null, weight: null }];
  });
}

const UNDONE: Record<AnnouncedChange["change"], string> = {
  add: "Does not enter",
  remove: "Stays",
  reweight: "Keeps its index shares",
};

function cancelledTable(lines: RestatedLine[]): AnnouncementTable {
  return {
    label: "The change that is cancelled",
    columns: ["Security", "Was to be", "Now"],
    textColumns: 3,
    rows: lines.map(({ symbol, name, change, leaves }) => [
      [symbol, name].filter(Boolean).join(" · "),
      CHANGE_NAMES[change],
      leaves && change !== "add" ? `Out by its ${leaves.cause}` : UNDONE[change],
    ]),
  };
}

/** It restates the whole change, so that a fund needs no other announcement. */
export function postponementWording(market: Market, result: Move): MotionWording {
  const { change, from, to, follows } = result;
  const lines = restatedLines(market, result);
  const subject = change.month ? `The ${change.title}` : `The change “${change.title}”`;
  const was = `${follows} announced it for ${formatLongDay(from)}.`;
  const leavers = leavingSentences(lines);
  const { sharesAsOf } = change;
  if (!to) {
    return {
      title: `Cancellation: ${change.title}`,
      headline: `${subject} is cancelled`,
      paragraphs: [[was, "It will not take effect, on that day or later.", ...leavers].join(" ")],
      tables: [cancelledTable(lines)],
      changes: [],
      sharesAsOf,
    };
  }
  return {
    title: `Postponement: ${change.title}`,
    headline: `${subject} is postponed, and takes effect before the open on ${formatLongDay(to)}`,
    paragraphs: [[was, "Only its date changes.", ...leavers].join(" ")],
    tables: [],
    changes: movedLines(lines, to),
    sharesAsOf,
  };
}

/** The motion's own announcement is that of the index that it was proposed from. It names any that go with it. */
export function leadWording(market: Market, result: PostponementResult): MotionWording {
  const { change, family, others, to } = result;
  const wording = postponementWording(market, result);
  if (!family || !change.month) return wording;
  const symbols = others.map(({ index }) => index.symbol);
  const also = `The same holds for ${listed(symbols, "and", symbols.length)}. Each has a notice of its own.`;
  // `verify` compares this title word for word, so it is not `familyReviewName`.
  const title = `${to ? "Postponement" : "Cancellation"}: ${formatMonth(change.month)} review of ${family}, for ${counted(symbols.length + 1, "index", "indices")}`;
  const headline = wording.headline.replace(
    change.title,
    `${change.title}, with that of ${counted(symbols.length, `other ${family} index`, `other ${family} indices`)},`,
  );
  return { ...wording, title, headline, paragraphs: [...wording.paragraphs, also] };
}
