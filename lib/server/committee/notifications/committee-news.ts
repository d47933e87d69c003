import { formatDay } from "@/lib/core/format";
import { monthOf } from "@/lib/core/market-date";
import { database } from "@/lib/server/platform/database/client";
import { loadMeeting } from "@/lib/server/record/meetings/meeting-rows";
import { address } from "@/lib/views/addresses";
import { calendarAddress } from "@/lib/views/committee/calendar";
import { meetingAddress } from "@/lib/views/committee/meeting";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { describeEvent, type AuditEvent } from "@/lib/workflow/audit-events";
import { can } from "@/lib/workflow/roles";
import { readMinutesBallot } from "../meetings/meeting-records";
import type { News } from "./news";

export const MEETING_NEWS = [
  "meeting.scheduled",
  "meeting.rescheduled",
  "meeting.cancelled",
  "meeting.ended",
  "meeting.minutes-corrected",
  "meeting.correction-asked",
  "meeting.minutes-approved",
] as const satisfies AuditEvent["type"][];

export const GENERAL_NEWS = [
  "data.calendar-changed",
  "index.review-deferred",
  "index.publication-held",
  "index.publication-resumed",
  "proposal.statement-published",
  "proposal.corrected",
  "proposal.release-failed",
] as const satisfies AuditEvent["type"][];

export async function meetingNews(
  event: AuditEvent & { type: (typeof MEETING_NEWS)[number] },
  actorName: string,
): Promise<News | null> {
  const meeting = await loadMeeting(database(), event.meetingId);
  const { id, title, date, time, state } = meeting;
  const matter = `meeting ${id}`;
  const tell = (text: string, href: string): News => ({
    matter,
    href,
    textFor: (person) => (can(person, "convene") ? text : null),
  });
  const minutes = `minutes of “${title}” on ${formatDay(date)}`;
  switch (event.type) {
    case "meeting.scheduled":
    case "meeting.rescheduled": {
      const verb = event.type === "meeting.scheduled" ? "is called for" : "has changed, and is on";
      return state === "planned"
        ? tell(`“${title}” ${verb} ${formatDay(date)}, ${time} ET.`, meetingAddress.page(id))
        : null;
    }
    case "meeting.cancelled":
      return tell(`“${title}” on ${formatDay(date)} is cancelled.`, meetingAddress.page(id));
    case "meeting.minutes-approved":
      return tell(`The ${minutes} are approved.`, meetingAddress.minutes(id));
    case "meeting.correction-asked":
      return state === "ended"
        ? {
            ...tell(`${actorName} asks for a correction to the ${minutes}.`, meetingAddress.minutes(id)),
            matter: `correction ${id}`,
          }
        : null;
    case "meeting.ended":
    case "meeting.minutes-corrected": {
      if (state !== "ended") return null;
      const { entitled, responses } = await readMinutesBallot(database(), meeting);
      const text = `The ${event.type === "meeting.ended" ? "" : "corrected "}${minutes} wait for your approval.`;
      const asks = (member: string): boolean => entitled.some((each) => each.id === member) && !responses.has(member);
      return {
        matter,
        href: meetingAddress.minutes(id),
        textFor: (person) => (asks(person.id) ? text : null),
        asks: () => true,
      };
    }
  }
}

/** What concerns everybody, or every publisher, in the audit log's own words. */
export function generalNews(event: AuditEvent & { type: (typeof GENERAL_NEWS)[number] }, actorName: string): News {
  const act = describeEvent(event).replace(/^./, (first) => first.toLowerCase());
  const textFor = (): string => `${actorName} ${act.replace(/[^.!?]$/, "$&.")}`;
  switch (event.type) {
    case "data.calendar-changed":
      return { matter: `closure ${event.date}`, href: calendarAddress.month(monthOf(event.date)), textFor };
    case "index.review-deferred":
      return {
        matter: `deferral ${event.indexSymbol} ${event.month}`,
        href: address.index(event.indexSymbol),
        textFor: () => `${event.indexSymbol}: ${textFor()}`,
      };
    case "proposal.release-failed":
      return {
        matter: `release ${event.title}`,
        href: deskAddress.home,
        textFor: (person) => (can(person, "publish") ? textFor() : null),
        asks: () => true,
      };
    case "proposal.corrected":
      return { matter: `notice ${event.reference}`, href: address.announcement(event.reference), textFor };
    case "proposal.statement-published":
      return {
        matter: `notice ${event.reference}`,
        href: address.announcement(event.reference),
        textFor: () => `“${event.title}” is published as ${event.reference}.`,
      };
    default:
      return { matter: `publication ${event.indexSymbol}`, href: address.index(event.indexSymbol), textFor };
  }
}
