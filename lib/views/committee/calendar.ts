import type { MarketDate, Month } from "@/lib/core/market-date";
import { withQuery, type Query } from "../addresses";

export const ENTRY_KINDS = {
  closure: "Market closed",
  meeting: "Meeting",
  effective: "Takes effect",
  announcement: "Announcement due",
  weighting: "Weights set",
  reference: "Reference date",
  consultation: "Consultation closes",
  methodology: "Methodology review due",
  test: "Check day",
  action: "Corporate action",
  dividend: "Dividend",
} as const;
export type EntryKind = keyof typeof ENTRY_KINDS;

/** What the calendar can be narrowed to. Closures always show, and ordinary dividends only when asked for. */
export const ENTRY_GROUPS = {
  changes: {
    label: "Index changes",
    kinds: ["effective", "announcement", "weighting", "reference", "consultation", "methodology"],
  },
  tests: { label: "Check days", kinds: ["test"] },
  meetings: { label: "Meetings", kinds: ["meeting"] },
  actions: { label: "Corporate actions", kinds: ["action"] },
  dividends: { label: "Dividends", kinds: ["dividend"] },
} satisfies Record<string, { label: string; kinds: EntryKind[] }>;
export type EntryGroup = keyof typeof ENTRY_GROUPS;

export const USUAL_GROUPS: EntryGroup[] = ["changes", "tests", "meetings", "actions"];

export const ENTRY_STATUS_NAMES = {
  overdue: "Overdue",
  done: "Done",
  cancelled: "Cancelled",
  moved: "Postponed",
  unsure: "If announced",
};

export interface CalendarEntry {
  /** It stays the same when the date moves. */
  key: string;
  date: MarketDate;
  kind: EntryKind;
  subject: string;
  /** Empty for a meeting or a closure. */
  indices: string[];
  href: string | null;
  standing: keyof typeof ENTRY_STATUS_NAMES | null;
  note: string;
  /** The unannounced proposal that it would give away. */
  secretOf?: string;
  rehearsal?: boolean;
  /** In New York. */
  hours?: { time: string; minutesLong: number };
}

export interface CalendarQuery {
  /** A month, or a year. Null is the month of the workspace's today. */
  period: string | null;
  /** An index or a family. Null is every launched index. */
  scope: string | null;
  show: EntryGroup[];
}

export interface AddedClosure {
  date: MarketDate;
  reason: string;
}

export interface CalendarView extends CalendarQuery {
  period: string;
  today: MarketDate;
  /** Where each index is a rehearsal: the last close of the one furthest behind. Today is that of the furthest on. */
  rehearsalFrom: MarketDate | null;
  scopes: { families: string[]; launched: string[]; others: string[] };
  entries: CalendarEntry[];
  closures: AddedClosure[];
}

export interface MovedDate extends Pick<CalendarEntry, "key" | "kind" | "subject" | "secretOf"> {
  from: MarketDate;
  to: MarketDate;
  note: string;
}

export interface ClosurePreview {
  date: MarketDate;
  /** False where a closure is removed. */
  closed: boolean;
  moves: MovedDate[];
  cautions: string[];
  /** Names what was shown, so that the change is refused if more would move by the time that it is confirmed. */
  seen: string;
}

export function calendarQuery(params: URLSearchParams): CalendarQuery {
  const asked = params.getAll("show");
  const groups = Object.keys(ENTRY_GROUPS) as EntryGroup[];
  return {
    period: params.get("period") || null,
    scope: params.get("scope") || null,
    show: asked.length > 0 ? groups.filter((group) => asked.includes(group)) : USUAL_GROUPS,
  };
}

function queryOf({ period, scope, show = USUAL_GROUPS }: Partial<CalendarQuery>): Query {
  const usual = show.length === USUAL_GROUPS.length && USUAL_GROUPS.every((group) => show.includes(group));
  return { period, scope, show: usual ? null : show.length > 0 ? show : "none" };
}

export const calendarAddress = {
  page: (query: Partial<CalendarQuery> = {}): string => withQuery("/calendar", queryOf(query)),
  month: (month: Month): string => withQuery("/calendar", { period: month }),
  /** With a key it needs no sign-in, and so a calendar app can subscribe to it. */
  file: (query: Partial<CalendarQuery>, key?: string): string =>
    withQuery("/api/calendar.ics", { ...queryOf(query), key }),
  closure: (date?: MarketDate): string => withQuery("/calendar/closure", { date }),
};

export function entryTitle({ kind, subject }: Pick<CalendarEntry, "kind" | "subject">): string {
  return ["meeting", "action", "dividend"].includes(kind) ? subject : `${ENTRY_KINDS[kind]}: ${subject}`;
}
