import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { PackScreen } from "@/components/meetings/pack-screen";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { Watched } from "@/components/notices/watched";
import { getMeeting } from "@/lib/server/meetings/get-meeting";
import { proposalsOn } from "@/lib/views/meeting";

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
