import type { Metadata } from "next";
import { MeetingScreen } from "@/components/committee/meetings/meeting-screen";
import { meetingActions } from "../meeting-actions";
import { meetingPage } from "./meeting-page";

// A meeting's own title may name a pending change, and this one ends up in browser histories.
export const metadata: Metadata = { title: "Meeting" };

export default meetingPage("Meeting agenda", (meeting, user) => (
  <MeetingScreen meeting={meeting} user={user} actions={meetingActions} />
));
