import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { RELEASE_ACTIONS } from "@/app/(committee)/notices/release-actions";
import { CorrectionScreen } from "@/components/decisions/announcements/correction-screen";
import { draftCorrection } from "@/lib/server/decisions/announcements/correct-announcement";

export const metadata: Metadata = { title: "Correction" };

export default committeePage<"reference">(async (user, { params }) => (
  <CorrectionScreen draft={await draftCorrection(user, params.reference)} user={user} actions={RELEASE_ACTIONS} />
));
