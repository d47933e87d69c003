import { Link } from "../ui/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { symbolsWith, type FamilyNotice } from "@/lib/views/family-notice";
import { SUPERSESSION_WORDS, type Notice, type Supersession } from "@/lib/views/notice";
import { Headings, Table } from "../ui/table";
import { NoticeFrame, type NoticeFrameProps } from "./notice-frame";
import { ReferenceLink } from "./notice-links";

export interface NoticePart {
  notice: Notice;
  /** Where the index's own notice is read. */
  href: string;
  supersededBy?: string | null;
  supersession?: Supersession | null;
}

interface FamilyNoticeBodyProps extends NoticeFrameProps {
  notice: FamilyNotice;
  parts: NoticePart[];
}

function PartRow({ part, released }: { part: NoticePart; released: boolean }): ReactNode {
  const { notice, href, supersededBy, supersession } = part;
  const { symbol, name } = notice.index;
  return (
    <tr>
      <th scope="row" className="prose">
        <Link href={href}>
          <b>{symbol}</b> · {name}
        </Link>
        <p className="soft">Effective {formatDay(notice.effective)}</p>
        {supersededBy && supersession && (
          <p className="breach">
            ✕ {SUPERSESSION_WORDS[supersession]} <ReferenceLink reference={supersededBy} />
          </p>
        )}
      </th>
      <td className="prose">{symbolsWith(notice, "add").join(", ") || "None"}</td>
      <td className="prose">{symbolsWith(notice, "remove").join(", ") || "None"}</td>
      {released && (
        <td>
          <a href={`${href}/changes.csv`} download aria-label={`CSV file of ${symbol}`}>
            CSV
          </a>
        </td>
      )}
    </tr>
  );
}

/** The one rendering of a family's announcement, for its preview and for the public. */
export function FamilyNoticeBody({ notice, parts, ...frame }: FamilyNoticeBodyProps): ReactNode {
  const released = frame.release !== null;
  return (
    <NoticeFrame
      {...frame}
      notice={notice}
      about={`${notice.family} · Review`}
      footnote="Each index’s own notice gives its weights, its index shares and the hash of what was approved."
    >
      <Table label="Changes by index" exported={false}>
        <Headings names={["Index", "Added", "Removed", ...(released ? ["File"] : [])]} textColumns={3} />
        <tbody>
          {parts.map((part) => (
            <PartRow key={part.href} part={part} released={released} />
          ))}
        </tbody>
      </Table>
    </NoticeFrame>
  );
}
