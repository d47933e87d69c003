import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { InboxScreen } from "@/components/desk/pages/inbox-screen";
import { getInbox } from "@/lib/server/desk/pages/get-inbox";

export const metadata: Metadata = { title: "Corporate actions" };

export default committeePage(async (user, { query }) => {
  return <InboxScreen inbox={await getInbox(user, query.get("index"), query.has("dividends"))} user={user} />;
});
