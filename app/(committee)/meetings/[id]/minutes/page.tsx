import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { MinutesScreen } from "@/components/meetings/minutes-screen";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { Watched } from "@/components/notices/watched";
import { getMeeting } from "@/lib/server/meetings/get-meeting";
import { proposalsOn } from "@/lib/views/meeting";
import { meetingActions } from "@/app/(committee)/meetings/meeting-actions";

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
