import type { Metadata } from "next";
import { MailPanel, OutboxPanel } from "@/components/committee/notifications/mail-panels";
import { NotificationList } from "@/components/committee/notifications/notification-list";
import { PageHeading } from "@/components/ui/page-heading";
import { getNotifications } from "@/lib/server/committee/notifications/own-notifications";
import { committeePage } from "../committee-page";
import { markReadAction, retryMailAction, sendTestMailAction, setMailWantedAction } from "./actions";

export const metadata: Metadata = { title: "Notifications" };

export default committeePage(async (user) => {
  const { rows, unread, mail, outbox } = await getNotifications(user);
  return (
    <>
      <PageHeading title="Notifications" lede="Colleagues’ actions that concern you. Your open tasks are on Today." />
      <div className="split">
        <NotificationList rows={rows} unread={unread} markRead={markReadAction} />
        <div className="stack">
          <MailPanel mail={mail} setWanted={setMailWantedAction} />
          {outbox && <OutboxPanel outbox={outbox} test={sendTestMailAction} retry={retryMailAction} />}
        </div>
      </div>
    </>
  );
});
