import Link from "next/link";
import type { ReactNode } from "react";
import { address } from "@/lib/views/addresses";
import type { Announcement } from "@/lib/views/notice";
import { Callout } from "../ui/callout";
import { PrintButton } from "../ui/print-button";
import { NoticeBody } from "./notice-body";

const referenceLink = (reference: string): ReactNode => <Link href={address.announcement(reference)}>{reference}</Link>;

export function AnnouncementScreen({ announcement }: { announcement: Announcement }): ReactNode {
  const { reference, notice, supersedes, supersededBy, partOf } = announcement;
  return (
    <>
      {supersededBy && (
        <Callout tone="breach" title="✕ This notice no longer holds">
          <p>It is superseded by {referenceLink(supersededBy)}.</p>
        </Callout>
      )}
      {supersedes && (
        <Callout tone="accent">
          <p>This notice supersedes {referenceLink(supersedes)}.</p>
        </Callout>
      )}
      {partOf && (
        <Callout tone="accent">
          <p>This notice is part of {referenceLink(partOf)}.</p>
        </Callout>
      )}
      <NoticeBody notice={notice} release={announcement} headingTag="h1" />
      <div className="cluster screen-only">
        <a className="button" href={`${address.announcement(reference)}/changes.csv`} download>
          Download the changes (CSV)
        </a>
        <PrintButton />
      </div>
    </>
  );
}
