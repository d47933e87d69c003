import type { MeetingDetails } from "@/lib/records/minutes";
import { loadCalendar } from "@/lib/server/market/versions/load-calendar";
import { meetingsWithCounts } from "@/lib/server/record/meetings/meeting-rows";
import type { MeetingListing } from "@/lib/views/committee/meeting";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { workspaceToday } from "../calendar/calendar-sources";
import { summaryOfMeeting } from "./meeting-records";

/** Latest first, with the details to offer for the next: those of the last, on the next trading day. */
export async function listMeetings(actor: Actor): Promise<{ meetings: MeetingListing[]; next: MeetingDetails }> {
  authorise(actor, "read-pending");
  const rows = await meetingsWithCounts();
  const meetings = rows.map((row) => ({ ...summaryOfMeeting(row), items: row.items }));
  const { time = "10:00", minutesLong = 60, place = "" } = meetings[0] ?? {};
  const date = (await loadCalendar()).shift((await workspaceToday()).today, 1);
  return { meetings, next: { title: "Index committee meeting", date, time, minutesLong, place } };
}
