import type { Metadata } from "next";
import { AuditLog } from "@/components/proof/audit/audit-log";
import { VerifyPanel } from "@/components/proof/audit/verify-panel";
import { TextCallout } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { lastProof } from "@/lib/server/proof/verify/verify-job";
import { getAuditPage } from "@/lib/server/record/audit/list-events";
import { auditFilterIn } from "@/lib/views/platform/audit";
import { committeePage } from "../committee-page";
import { startVerifyAction } from "./actions";

export const metadata: Metadata = { title: "Audit log" };

export default committeePage(async (user, { query }) => {
  const filter = auditFilterIn(query);
  const log = await getAuditPage(user, filter, Number(query.get("page")));
  return (
    <>
      <PageHeading
        title="Audit log"
        lede="Who did what, saved with the change itself. Each event's hash includes the previous one. Times are real, even in a rehearsal."
      />
      {log.whole ? (
        <VerifyPanel last={await lastProof(user)} start={startVerifyAction} />
      ) : (
        <TextCallout tone="accent">
          The full log reveals unreleased changes, so you see only events about people, settings, imports and the feed.
          An auditor can read and verify all of it.
        </TextCallout>
      )}
      <AuditLog log={log} filter={filter} />
    </>
  );
});
