import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { PackScreen } from "@/components/committee/meetings/pack-screen";
import { Watched } from "@/components/decisions/announcements/watched";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import { proposalsOn } from "@/lib/views/committee/meeting";

export const metadata: Metadata = { title: "Meeting pack" };

const PAGE = "Meeting pack";

export default committeePage<"id">(async (user, { params }) => {
  const meeting = await getMeeting(user, (await params).id, PAGE);
  return (
    <Watched proposalIds={proposalsOn(meeting.agenda)} page={PAGE} record={recordExportAction}>
      <PackScreen meeting={meeting} reader={user.name} />
    </Watched>
  );
});
