import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import { formatDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { SUPERSESSION_WORDS, type AnnouncementText, type Supersession } from "@/lib/records/announcement";
import { symbolsWith, type FamilyAnnouncementText } from "@/lib/records/family-announcement";
import { AnnouncementFrame, type AnnouncementFrameProps } from "./announcement-frame";
import { ReferenceLink } from "./announcement-links";

export interface AnnouncementPart {
  notice: AnnouncementText;
  /** Where the index's own announcement is read. */
  href: string;
  supersededBy?: string | null;
  supersession?: Supersession | null;
}

interface FamilyAnnouncementBodyProps extends AnnouncementFrameProps {
  notice: FamilyAnnouncementText;
  parts: AnnouncementPart[];
}

interface PartRowProps {
  part: AnnouncementPart;
  /** The date in the headline, which a row does not repeat. */
  effective: MarketDate;
  released: boolean;
}

function PartRow({ part, effective, released }: PartRowProps): ReactNode {
  const { notice, href, supersededBy, supersession } = part;
  const { symbol, name } = notice.index;
  return (
    <tr>
      <th scope="row" className="prose">
        <Link href={href}>
          <b>{symbol}</b> · {name}
        </Link>
        {notice.effective !== effective && <p className="soft">Effective {formatDay(notice.effective)}</p>}
        {supersededBy && supersession && (
          <p className="breach">
            ✕ {SUPERSESSION_WORDS[supersession]} <ReferenceLink reference={supersededBy} />
          </p>
        )}
      </th>
      <td className="prose" data-label="Added">
        {symbolsWith(notice, "add").join(", ") || "None"}
      </td>
      <td className="prose" data-label="Removed">
        {symbolsWith(notice, "remove").join(", ") || "None"}
      </td>
      {released && (
        <td className="screen-only">
          <a href={`${href}/changes.csv`} download aria-label={`CSV file of ${symbol}`}>
            CSV
          </a>
        </td>
      )}
    </tr>
  );
}

/** The one rendering of a family's announcement, for its preview and for the public. */
export function FamilyAnnouncementBody({ notice, parts, ...frame }: FamilyAnnouncementBodyProps): ReactNode {
  const released = frame.release !== null;
  return (
    <AnnouncementFrame
      {...frame}
      notice={notice}
      about={`${notice.family} · Reconstitution`}
      footnote="Each index’s own announcement gives its weights, its index shares and the hash of what was approved."
    >
      <Table label="Changes by index" className="family-changes" exported={false} stacks>
        <thead>
          <tr>
            {["Index", "Added", "Removed"].map((name) => (
              <th key={name} scope="col" className="left">
                {name}
              </th>
            ))}
            {released && (
              <th scope="col" className="screen-only">
                File
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {parts.map((part) => (
            <PartRow key={part.href} part={part} effective={notice.effective} released={released} />
          ))}
        </tbody>
      </Table>
    </AnnouncementFrame>
  );
}
