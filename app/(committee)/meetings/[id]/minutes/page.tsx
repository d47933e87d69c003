import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { MinutesScreen } from "@/components/meetings/minutes-screen";
import { getMeeting } from "@/lib/server/meetings/get-meeting";
import { meetingActions } from "@/app/(committee)/meetings/meeting-actions";

export const metadata: Metadata = { title: "Minutes" };

export default committeePage<"id">(async (user, { params }) => (
  <MinutesScreen meeting={await getMeeting(user, (await params).id, "Minutes")} user={user} actions={meetingActions} />
));
