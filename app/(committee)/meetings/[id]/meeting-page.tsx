import type { ReactNode } from "react";
import { committeePage } from "@/app/(committee)/committee-page";
import { recordExportAction } from "@/app/(committee)/notices/actions";
import { Watched } from "@/components/decisions/announcements/watched";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import type { PageProps } from "@/lib/server/host/web/page-props";
import { proposalsOn, type MeetingView } from "@/lib/views/committee/meeting";
import type { Actor } from "@/lib/workflow/roles";

/** A page of one meeting. Reading it, and any export from it, is recorded under the name `page`. */
export function meetingPage(
  page: string,
  render: (meeting: MeetingView, user: Actor) => ReactNode,
): (props: PageProps<"id">) => Promise<ReactNode> {
  return committeePage<"id">(async (user, { params }) => {
    const meeting = await getMeeting(user, params.id, page);
    return (
      <Watched proposalIds={proposalsOn(meeting.agenda)} page={page} record={recordExportAction}>
        {render(meeting, user)}
      </Watched>
    );
  });
}
