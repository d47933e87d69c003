import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { publishAction } from "@/app/(committee)/proposals/actions";
import { NoticeScreen } from "@/components/proposals/notice-screen";
import { getProposal } from "@/lib/server/proposals/get-proposal";

export const metadata: Metadata = { title: "Notice" };

export default committeePage<"id">(async (user, { params }) => (
  <NoticeScreen proposal={await getProposal(user, (await params).id)} user={user} publish={publishAction} />
));
