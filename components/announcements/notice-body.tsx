import type { ReactNode } from "react";
import { formatDay, formatInstant, formatLongDay } from "@/lib/core/format-date";
import { formatNumber, formatPercent } from "@/lib/core/format-number";
import { CHANGE_NAMES, noticeKindName, type Notice } from "@/lib/views/notice";
import { Callout } from "../ui/callout";
import { Blank, Headings, Table } from "../ui/table";
import { WordedTable } from "../motions/worded-table";

interface NoticeBodyProps {
  notice: Notice;
  /** Null in a preview. */
  release: { reference: string; releasedAt: string } | null;
  headingTag: "h1" | "h2";
}

/** The one rendering of a notice, for its preview and for the public. */
export function NoticeBody({ notice, release, headingTag: Heading }: NoticeBodyProps): ReactNode {
  const { index, headline, paragraphs, changes, sharesAsOf, rehearsal, sample, edition, contentHash } = notice;
  return (
    <article className="card notice">
      <div className="row soft">
        <span>
          <b>{release?.reference ?? "Not yet numbered"}</b> · {index.name} ({index.symbol}) · {noticeKindName(notice)}
        </span>
        <span>
          {release ? (
            <time dateTime={release.releasedAt}>Released {formatInstant(release.releasedAt)}</time>
          ) : (
            "Not released"
          )}
        </span>
      </div>
      {rehearsal && (
        <Callout
          tone="near"
          title={`A rehearsal${sample ? " on an invented market" : ""}. Do not trade on this notice.`}
        />
      )}
      <Heading className="notice-headline">{headline}</Heading>
      {paragraphs.map((paragraph) => (
        <p key={paragraph} className="typed">
          {paragraph}
        </p>
      ))}
      {notice.tables?.map((table) => (
        <WordedTable key={table.label} table={table} />
      ))}
      {changes.length > 0 && (
        <Table label="Changes">
          <Headings
            names={["Change", "Security", "Effective before the open on", "Index shares", "Weight"]}
            textColumns={3}
          />
          <tbody>
            {changes.map(({ change, symbol, name, effective, indexShares, weight }) => (
              <tr key={symbol}>
                <td className="left">{CHANGE_NAMES[change]}</td>
                <td className="left notice-security">
                  <b>{symbol}</b> <span className="wide-only">{name}</span>
                </td>
                <td className="left">{formatDay(effective)}</td>
                <td>{indexShares ? formatNumber(indexShares) : <Blank />}</td>
                <td>{weight ? formatPercent(weight) : <Blank />}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <p className="soft small">
        {changes.length > 0 &&
          `Weights and index shares stand at the close of ${formatLongDay(sharesAsOf)}; any split or stock dividend before the effective date carries through. `}
        Calculated under the {edition} edition of the methodology. Hash of what was approved: <code>{contentHash}</code>
      </p>
    </article>
  );
}
