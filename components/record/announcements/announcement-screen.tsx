import type { ReactNode } from "react";
import { XlsxOfCsv } from "@/components/platform/xlsx-of-csv";
import { Link } from "@/components/ui/link";
import { PrintButton } from "@/components/ui/print-button";
import { filesOf, type Announcement } from "@/lib/records/announcement";
import { address, withQuery } from "@/lib/views/addresses";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import { AnnouncementBody } from "./announcement-body";
import { AnnouncementLinks } from "./announcement-links";

interface AnnouncementScreenProps {
  announcement: Announcement;
  /** Whether its index has public pages. */
  isPublic: boolean;
}

export function AnnouncementScreen({ announcement, isPublic }: AnnouncementScreenProps): ReactNode {
  const { reference, notice } = announcement;
  const { symbol } = notice.index;
  return (
    <>
      <AnnouncementLinks released={announcement} />
      <AnnouncementBody notice={notice} release={announcement} words={announcement} headingTag="h1" />
      <div className="row screen-only">
        <div className="cluster">
          {filesOf(notice).map((file) => (
            <span key={file} className="cluster">
              <a className="button" href={`${address.announcement(reference)}/${file}.csv`} download>
                Download the {file} (CSV)
              </a>
              <XlsxOfCsv href={`${address.announcement(reference)}/${file}.csv`} of={`The ${file}`} compact={false} />
            </span>
          ))}
          <a className="button" href={publicAddress.noticeData(reference)}>
            JSON
          </a>
          <PrintButton />
        </div>
        <div className="cluster spaced">
          {isPublic && <Link href={publicAddress.index(symbol)}>Levels and constituents</Link>}
          {isPublic && <Link href={publicAddress.methodology(symbol)}>Methodology</Link>}
          <Link href={withQuery("/announcements", { index: symbol })}>All {symbol} announcements</Link>
        </div>
      </div>
    </>
  );
}
