import { counted, formatDay, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { OnProposal, Wording } from "./wording";

/** What happens to a meeting, without the meeting itself. */
export type MeetingHappening =
  | { type: "meeting.scheduled" | "meeting.rescheduled"; date: MarketDate; time: string; place: string }
  | { type: "meeting.agenda-drafted"; items: number }
  | { type: "meeting.agenda-changed"; item: string; change: "Added" | "Dropped" | "Restored" | "Moved" }
  | { type: "meeting.attendance-taken"; present: string[]; apologies: string[] }
  | { type: "meeting.opened" }
  | { type: "meeting.noted"; item: string; text: string }
  | { type: "meeting.cancelled" | "meeting.correction-asked"; text: string }
  | { type: "meeting.ended" | "meeting.minutes-corrected" | "meeting.minutes-accepted"; minutesHash: string }
  | { type: "meeting.minutes-approved"; minutesHash: string; approvals: number; entitled: number };

/** On the change that is moved. */
type ByPostponement = OnProposal & { from: MarketDate; motionId: string; reference: string };

export type MeetingEvent =
  | (MeetingHappening & { meetingId: string; title: string })
  | (OnProposal & { type: "proposal.conflict-declared"; text: string; recused: boolean })
  | (OnProposal & { type: "proposal.moved"; from: MarketDate; to: MarketDate; cause: string })
  | (ByPostponement & { type: "proposal.postponed"; to: MarketDate })
  | (ByPostponement & { type: "proposal.cancelled" })
  | {
      type: "data.calendar-changed";
      dataVersion: number;
      date: MarketDate;
      closed: boolean;
      reason: string;
      moves: number;
    }
  | { type: "user.mail-set"; userId: string; wanted: boolean }
  | { type: "user.calendar-key-set"; userId: string; revoked: boolean }
  | { type: "workspace.mail-tested" | "workspace.mail-retried" };

export const MEETING_EVENTS: Wording<MeetingEvent> = {
  "meeting.scheduled": ({ title, date, time }) => `Called “${title}” for ${formatDay(date)}, ${time} ET`,
  "meeting.rescheduled": ({ title, date, time }) => `Changed “${title}”, now on ${formatDay(date)}, ${time} ET`,
  "meeting.agenda-drafted": ({ title, items }) => `Drafted the agenda of “${title}”, with ${counted(items, "item")}`,
  "meeting.agenda-changed": ({ title, item, change }) => `${change} “${item}” on the agenda of “${title}”`,
  "meeting.attendance-taken": ({ title, present }) =>
    `Took attendance at “${title}”: ${listed(present, "and", 30) || "nobody"}`,
  "meeting.opened": ({ title }) => `Opened “${title}”`,
  "meeting.noted": ({ title, item, text }) => `Noted on “${item}” at “${title}”: ${text || "nothing"}`,
  "meeting.cancelled": ({ title, text }) => `Cancelled “${title}”: ${text}`,
  "meeting.ended": ({ title }) => `Ended “${title}”, and drew up its minutes`,
  "meeting.correction-asked": ({ title, text }) => `Asked for a correction to the minutes of “${title}”: ${text}`,
  "meeting.minutes-corrected": ({ title }) => `Corrected the minutes of “${title}”, voiding any approvals`,
  "meeting.minutes-accepted": ({ title }) => `Voted to approve the minutes of “${title}”`,
  "meeting.minutes-approved": ({ title, approvals, entitled }) =>
    `The minutes of “${title}” are approved by ${approvals} of ${entitled}`,
  "proposal.conflict-declared": ({ title, text, recused }) =>
    `${recused ? "Declared a conflict, and stood aside from" : "Declared an interest in"} “${title}”: ${text}`,
  "proposal.moved": ({ title, from, to, cause }) =>
    `“${title}” moves from ${formatDay(from)} to ${formatDay(to)}, by ${cause}`,
  "proposal.postponed": ({ title, from, to, reference }) =>
    `“${title}” is postponed from ${formatDay(from)} to ${formatDay(to)}, by ${reference}`,
  "proposal.cancelled": ({ title, reference }) => `“${title}” is cancelled by ${reference}`,
  "data.calendar-changed": ({ date, closed, reason, moves }) =>
    `${closed ? "Added a" : "Removed the"} market closure on ${formatDay(date)}, moving ${counted(moves, "date")}: ${reason}`,
  "user.mail-set": ({ wanted }) => `Turned their own email ${wanted ? "on" : "off"}`,
  "user.calendar-key-set": ({ revoked }) =>
    `${revoked ? "Revoked" : "Made"} the address of their calendar subscription`,
  "workspace.mail-tested": () => "Sent themselves a test email",
  "workspace.mail-retried": () => "Sent the waiting email again",
};
