import ical, { ICalEventStatus, ICalEventTransparency, type ICalEventData } from "ical-generator";
import { listed } from "@/lib/core/format";
import { sha256 } from "@/lib/core/hash";
import { addDays, addMonths, later } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { newYorkInstant } from "@/lib/core/time-of-day";
import { CALENDAR_START } from "@/lib/engine/calendar/trading-calendar";
import { publicUrl } from "@/lib/server/platform/settings";
import { validate } from "@/lib/server/platform/validate";
import { workspaceOrigin } from "@/lib/server/platform/workspace/workspace-row";
import { entryTitle, type CalendarEntry, type CalendarQuery } from "@/lib/views/committee/calendar";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { workspaceToday } from "./calendar-sources";
import { calendarQuerySchema, daysOf, entriesFor } from "./get-calendar";

const MONTHS = { back: 3, ahead: 15 };
const REFRESH_SECONDS = 3600;
const STATUSES: Record<string, ICalEventStatus> = {
  cancelled: ICalEventStatus.CANCELLED,
  unsure: ICalEventStatus.TENTATIVE,
};

function timesOf({ date, hours }: CalendarEntry): Pick<ICalEventData, "start" | "end" | "allDay" | "transparency"> {
  if (hours) {
    const start = defined(newYorkInstant(date, hours.time), "a meeting's time");
    return { start, end: new Date(start.getTime() + hours.minutesLong * 60_000) };
  }
  const [start, end] = [new Date(`${date}T00:00Z`), new Date(`${addDays(date, 1)}T00:00Z`)];
  return { start, end, allDay: true, transparency: ICalEventTransparency.TRANSPARENT };
}

function eventOf(entry: CalendarEntry): ICalEventData {
  const { kind, indices, href, note, standing, rehearsal } = entry;
  const lines = [kind === "effective" && "Before the open.", note, indices.length > 0 && listed(indices, "and", 50)];
  return {
    ...timesOf(entry),
    summary: `${rehearsal ? "[Rehearsal] " : ""}${entryTitle(entry)}`,
    description: lines.filter(Boolean).join("\n") || null,
    status: STATUSES[standing ?? "done"] ?? ICalEventStatus.CONFIRMED,
    url: href && publicUrl() + href,
  };
}

/**
 * The calendar as iCalendar text. It ends up in other systems, so it holds nothing of any unannounced proposal, whoever
 * asks. An event keeps its UID when its date moves, and its SEQUENCE rises, so a second import moves it too.
 */
export async function calendarFile(actor: Actor, input: CalendarQuery): Promise<string> {
  const query = validate(calendarQuerySchema, input);
  authorise(actor, "read");
  const { today } = await workspaceToday();
  const days = query.period
    ? daysOf(query.period)
    : { from: later(addMonths(today, -MONTHS.back), CALENDAR_START), through: addMonths(today, MONTHS.ahead) };
  const entries = await entriesFor(query, { ...days, withPending: false });
  const { createdAt } = await workspaceOrigin();
  // By the clock, since a count of writes would hint at pending work.
  const sequence = Math.max(0, Math.floor((Date.now() - Date.parse(createdAt)) / 1000));
  const calendar = ical({
    name: query.scope ? `Plumbline: ${query.scope}` : "Plumbline",
    prodId: { company: "Plumbline", product: "Committee calendar", language: "EN" },
    ttl: REFRESH_SECONDS,
  });
  for (const entry of entries.filter(({ standing }) => standing !== "moved"))
    calendar.createEvent({
      ...eventOf(entry),
      id: `${sha256(`${createdAt} ${entry.key}`).slice(0, 32)}@plumbline`,
      sequence,
    });
  return `${calendar.toString()}\r\n`;
}
