import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { MeetingScreen } from "@/components/committee/meetings/meeting-screen";
import { Watched } from "@/components/decisions/announcements/watched";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import { proposalsOn } from "@/lib/views/committee/meeting";
import { meetingActions } from "../meeting-actions";

// A meeting's own title may name a pending change, and this one ends up in browser histories.
export const metadata: Metadata = { title: "Meeting" };

const PAGE = "Meeting agenda";

export default committeePage<"id">(async (user, { params }) => {
  const meeting = await getMeeting(user, (await params).id, PAGE);
  return (
    <Watched proposalIds={proposalsOn(meeting.agenda)} page={PAGE} record={recordExportAction}>
      <MeetingScreen meeting={meeting} user={user} actions={meetingActions} />
    </Watched>
  );
});
