import type { Metadata } from "next";
import { MinutesScreen } from "@/components/committee/meetings/minutes-screen";
import { Watched } from "@/components/decisions/announcements/watched";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import { proposalsOn } from "@/lib/views/committee/meeting";
import { committeePage } from "../../../committee-page";
import { recordExportAction } from "../../../notices/actions";
import { meetingActions } from "../../meeting-actions";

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
