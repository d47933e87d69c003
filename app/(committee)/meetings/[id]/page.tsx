import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { MeetingScreen } from "@/components/meetings/meeting-screen";
import { getMeeting } from "@/lib/server/meetings/get-meeting";
import { meetingActions } from "../meeting-actions";

// A meeting's own title may name a pending change, and this one ends up in browser histories.
export const metadata: Metadata = { title: "Meeting" };

export default committeePage<"id">(async (user, { params }) => (
  <MeetingScreen meeting={await getMeeting(user, (await params).id)} user={user} actions={meetingActions} />
));
