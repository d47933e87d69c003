import type { ReactNode } from "react";
import { address } from "@/lib/views/addresses";
import type { FamilyAnnouncement } from "@/lib/views/family-notice";
import { publicAddress } from "@/lib/views/public-addresses";
import { XlsxOfCsv } from "../exports/xlsx-of-csv";
import { PrintButton } from "../ui/print-button";
import { FamilyNoticeBody } from "./family-notice-body";
import { NoticeLinks } from "./notice-links";

export function FamilyAnnouncementScreen({ announcement }: { announcement: FamilyAnnouncement }): ReactNode {
  const { reference, notice } = announcement;
  const parts = announcement.parts.map((part) => ({ ...part, href: address.announcement(part.reference) }));
  return (
    <>
      <NoticeLinks released={announcement} />
      <FamilyNoticeBody notice={notice} parts={parts} release={announcement} words={announcement} headingTag="h1" />
      <div className="cluster screen-only">
        <a className="button" href={`${address.announcement(reference)}/changes.csv`} download>
          Download every index in one file (CSV)
        </a>
        <XlsxOfCsv href={`${address.announcement(reference)}/changes.csv`} of="Every index" compact={false} />
        <a className="button" href={publicAddress.noticeData(reference)}>
          JSON
        </a>
        <PrintButton />
      </div>
    </>
  );
}
