import { capitalise, formatDate, formatDay, formatLongDay, inWords } from "@/lib/core/format";
import { addDays, later, weekdayOf, WEEKDAYS, type MarketDate } from "@/lib/core/market-date";
import type { AnnouncementTable } from "@/lib/records/motion";
import type { Statement } from "@/lib/records/statement";
import { upcomingActions } from "@/lib/server/calculation/closes/upcoming-actions";
import { basisOn, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { listPublished } from "@/lib/server/record/published/list-published";
import { CATEGORY_OF, isStillToCome } from "@/lib/views/record/archive";
import { appliedActions, appliedLine, ledgerTable } from "./confirmation";
import { intendedLine } from "./intended-treatment";
import { topicText } from "./topics";

const WEEK = 7;

export interface BulletinDay {
  /** The rulebook's weekday, open or not. It names the bulletin. */
  date: MarketDate;
  /** That day, or the trading day before it. */
  due: MarketDate;
}

/**
 * The bulletin in hand, from the trading day before it is due until the next takes its place. Null where the rulebook
 * asks for none.
 */
export function currentBulletin(index: LoadedIndex): BulletinDay | null {
  const { calendar } = index.market;
  const { today, launchedOn } = index.heading;
  const weekday = basisOn(index, today).edition.changes.bulletin;
  if (!weekday) return null;
  const next = addDays(today, (WEEKDAYS.indexOf(weekday) - WEEKDAYS.indexOf(weekdayOf(today)) + WEEK) % WEEK);
  const days = [addDays(next, WEEK), next, addDays(next, -WEEK)].map((date) => ({
    date,
    due: calendar.onOrBefore(date),
  }));
  return days.find(({ due }) => calendar.shift(due, -1) <= today && due >= launchedOn) ?? null;
}

export function bulletinTitle({ record, market }: LoadedIndex, date: MarketDate): string {
  return `${record.symbol} bulletin for the week from ${formatDate(market.calendar.shift(date, 1))}`;
}

/** From the public announcements alone, so that nothing unreleased can find its way in. */
async function announcedTable({ heading }: LoadedIndex): Promise<AnnouncementTable> {
  const pending = (await listPublished({ index: heading.symbol })).filter(
    (listing) => isStillToCome(listing, heading.closedThrough) && CATEGORY_OF[listing.kind] !== "corporate-action",
  );
  return {
    label: "Announced, and still to take effect",
    columns: ["Before the open on", "Change", "Notice"],
    textColumns: 3,
    rows: pending.reverse().map(({ effective, title, reference }) => [formatDay(effective), title, reference]),
  };
}

/** The constituents' actions up to the end of the coming week, dividends included, and those applied in the last. */
export async function bulletin(index: LoadedIndex, date: MarketDate): Promise<Statement> {
  const { heading, market } = index;
  const [from, through] = [market.calendar.shift(date, 1), market.calendar.onOrBefore(addDays(date, WEEK))];
  const since = later(market.calendar.onOrBefore(addDays(date, -WEEK)), heading.launchedOn);
  const coming = (await upcomingActions(index)).filter((action) => action.date <= through);
  const applied = await appliedActions(index, { from: since });
  const comingTable: AnnouncementTable = {
    label: "Coming corporate actions",
    columns: ["Before the open on", "Action", "Treatment"],
    textColumns: 3,
    rows: coming.map(({ date: day, description, treatment, basis }) => [
      formatDay(day),
      description,
      basis === "default" ? `By default: ${treatment}` : treatment,
    ]),
  };
  const tables = [comingTable, ledgerTable(`Applied since ${formatDay(since)}`, applied), await announcedTable(index)];
  const expected = `${capitalise(inWords(coming.length))} corporate ${coming.length > 1 ? "actions are" : "action is"} expected`;
  return {
    kind: "bulletin",
    index: heading,
    date: from,
    topic: topicText({ stage: "bulletin", date }),
    actions: [...coming.map(intendedLine), ...applied.map((each) => appliedLine(index, each))],
    wording: {
      title: bulletinTitle(index, date),
      headline: `${expected} in ${heading.symbol} through ${formatLongDay(through)}`,
      paragraphs: [
        `This is the weekly bulletin for the week from ${formatLongDay(from)}. It lists the members' actions that are known today, ordinary dividends included.`,
        ...(applied.length === 0 ? [`No corporate action has adjusted the index since ${formatLongDay(since)}.`] : []),
      ],
      tables: tables.filter(({ rows }) => rows.length > 0),
    },
  };
}
