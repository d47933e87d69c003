import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { InboxScreen } from "@/components/desk/pages/inbox-screen";
import { getInbox } from "@/lib/server/desk/pages/get-inbox";
import { queryOf } from "@/lib/server/host/web/page-props";

export const metadata: Metadata = { title: "Corporate actions" };

export default committeePage(async (user, props) => {
  const query = await queryOf(props);
  return <InboxScreen inbox={await getInbox(user, query.get("index"), query.has("dividends"))} user={user} />;
});
