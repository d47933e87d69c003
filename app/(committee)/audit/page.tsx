import type { Metadata } from "next";
import { AuditLog } from "@/components/audit/audit-log";
import { PageHeading } from "@/components/ui/page-heading";
import { getAuditPage } from "@/lib/server/audit/list-events";
import { queryOf } from "@/lib/server/web/page-props";
import { committeePage } from "../committee-page";

export const metadata: Metadata = { title: "Audit log" };

export default committeePage(async (user, props) => {
  const { topic, search, page } = Object.fromEntries(await queryOf(props));
  const filter = { topic, search };
  return (
    <>
      <PageHeading
        title="Audit log"
        lede="Who did what, saved together with the change itself. Times are real, in a rehearsal too."
      />
      <AuditLog log={await getAuditPage(user, filter, Number(page))} filter={filter} />
    </>
  );
});
