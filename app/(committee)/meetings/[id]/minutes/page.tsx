import type { Metadata } from "next";
import { meetingActions } from "@/app/(committee)/meetings/meeting-actions";
import { MinutesScreen } from "@/components/committee/meetings/minutes-screen";
import { meetingPage } from "../meeting-page";

export const metadata: Metadata = { title: "Minutes" };

export default meetingPage("Minutes", (meeting, user) => (
  <MinutesScreen meeting={meeting} user={user} actions={meetingActions} />
));
