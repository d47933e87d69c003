import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { PackScreen } from "@/components/meetings/pack-screen";
import { getMeeting } from "@/lib/server/meetings/get-meeting";

export const metadata: Metadata = { title: "Meeting pack" };

export default committeePage<"id">(async (user, { params }) => (
  <PackScreen meeting={await getMeeting(user, (await params).id, "Meeting pack")} reader={user.name} />
));
