import type { Metadata } from "next";
import { CallMeeting } from "@/components/committee/meetings/meeting-details";
import { MeetingsTable } from "@/components/committee/meetings/meetings-table";
import { PageHeading } from "@/components/ui/page-heading";
import { listMeetings } from "@/lib/server/committee/meetings/list-meetings";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { scheduleMeetingAction } from "./actions";

export const metadata: Metadata = { title: "Meetings" };

export default committeePage(async (user) => {
  const { meetings, next } = await listMeetings(user);
  const past = meetings.filter(({ state }) => state === "minuted" || state === "cancelled");
  return (
    <>
      <PageHeading
        title="Meetings"
        lede="The agenda comes from what is pending, and the minutes from what is recorded."
        actions={can(user, "convene") && <CallMeeting details={next} schedule={scheduleMeetingAction} />}
      />
      <MeetingsTable
        id="open"
        title="Planned or under way"
        meetings={meetings.filter((each) => !past.includes(each)).toReversed()}
        empty="No meeting is scheduled."
      />
      <MeetingsTable id="past" title="On record" meetings={past} empty="No minutes are approved yet." />
    </>
  );
});
