import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay, formatInstant } from "@/lib/core/format-date";
import { address } from "@/lib/views/addresses";
import { symbolsWith, type FamilyNotice } from "@/lib/views/family-notice";
import type { Notice } from "@/lib/views/notice";
import { Callout } from "../ui/callout";
import { Headings, Table } from "../ui/table";

interface NoticePart {
  notice: Notice;
  /** Where the index's own notice is read. */
  href: string;
  supersededBy?: string | null;
}

interface FamilyNoticeBodyProps {
  notice: FamilyNotice;
  parts: NoticePart[];
  /** Null in a preview. */
  release: { reference: string; releasedAt: string } | null;
  headingTag: "h1" | "h2";
}

function PartRow({ part, released }: { part: NoticePart; released: boolean }): ReactNode {
  const { notice, href, supersededBy } = part;
  const { symbol, name } = notice.index;
  return (
    <tr>
      <th scope="row" className="prose">
        <Link href={href} prefetch={false}>
          <b>{symbol}</b> · {name}
        </Link>
        <p className="soft">Effective {formatDay(notice.effective)}</p>
        {supersededBy && (
          <p className="breach">
            ✕ Superseded by <Link href={address.announcement(supersededBy)}>{supersededBy}</Link>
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
export function FamilyNoticeBody({ notice, parts, release, headingTag: Heading }: FamilyNoticeBodyProps): ReactNode {
  const { family, headline, paragraphs, rehearsal, sample } = notice;
  return (
    <article className="card notice">
      <div className="row soft">
        <span>
          <b>{release?.reference ?? "Not yet numbered"}</b> · {family} · Review
        </span>
        {release ? (
          <time dateTime={release.releasedAt}>Released {formatInstant(release.releasedAt)}</time>
        ) : (
          <span>Not released</span>
        )}
      </div>
      {rehearsal && (
        <Callout
          tone="near"
          title={`A rehearsal${sample ? " on an invented market" : ""}. Do not trade on this notice.`}
        />
      )}
      <Heading className="notice-headline">{headline}</Heading>
      {paragraphs.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <Table label="Changes by index">
        <Headings names={["Index", "Added", "Removed", ...(release ? ["File"] : [])]} textColumns={3} />
        <tbody>
          {parts.map((part) => (
            <PartRow key={part.href} part={part} released={release !== null} />
          ))}
        </tbody>
      </Table>
    </article>
  );
}
