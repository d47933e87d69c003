import type { ReactNode } from "react";
import { address } from "@/lib/views/addresses";
import type { FamilyAnnouncement } from "@/lib/views/family-notice";
import { PrintButton } from "../ui/print-button";
import { FamilyNoticeBody } from "./family-notice-body";

export function FamilyAnnouncementScreen({ announcement }: { announcement: FamilyAnnouncement }): ReactNode {
  const { reference, notice } = announcement;
  const parts = announcement.parts.map((part) => ({ ...part, href: address.announcement(part.reference) }));
  return (
    <>
      <FamilyNoticeBody notice={notice} parts={parts} release={announcement} headingTag="h1" />
      <div className="cluster screen-only">
        <a className="button" href={`${address.announcement(reference)}/changes.csv`} download>
          Download every index in one file (CSV)
        </a>
        <PrintButton />
      </div>
    </>
  );
}
