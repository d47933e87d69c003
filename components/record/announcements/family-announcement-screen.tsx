import type { ReactNode } from "react";
import { XlsxOfCsv } from "@/components/platform/xlsx-of-csv";
import { PrintButton } from "@/components/ui/print-button";
import type { FamilyAnnouncement } from "@/lib/records/family-announcement";
import { address } from "@/lib/views/addresses";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import { AnnouncementLinks } from "./announcement-links";
import { FamilyAnnouncementBody } from "./family-announcement-body";

export function FamilyAnnouncementScreen({ announcement }: { announcement: FamilyAnnouncement }): ReactNode {
  const { reference, notice } = announcement;
  const parts = announcement.parts.map((part) => ({ ...part, href: address.announcement(part.reference) }));
  return (
    <>
      <AnnouncementLinks released={announcement} />
      <FamilyAnnouncementBody
        notice={notice}
        parts={parts}
        release={announcement}
        words={announcement}
        headingTag="h1"
      />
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
