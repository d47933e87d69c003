import type { Metadata } from "next";
import { PackScreen } from "@/components/committee/meetings/pack-screen";
import { meetingPage } from "../meeting-page";

export const metadata: Metadata = { title: "Meeting pack" };

export default meetingPage("Meeting pack", (meeting, user) => <PackScreen meeting={meeting} reader={user.name} />);
