import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { meetingActions } from "@/app/(committee)/meetings/meeting-actions";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { MinutesScreen } from "@/components/committee/meetings/minutes-screen";
import { Watched } from "@/components/decisions/announcements/watched";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import { proposalsOn } from "@/lib/views/committee/meeting";

export const metadata: Metadata = { title: "Minutes" };

const PAGE = "Minutes";

export default committeePage<"id">(async (user, { params }) => {
  const meeting = await getMeeting(user, (await params).id, PAGE);
  return (
    <Watched proposalIds={proposalsOn(meeting.agenda)} page={PAGE} record={recordExportAction}>
      <MinutesScreen meeting={meeting} user={user} actions={meetingActions} />
    </Watched>
  );
});
