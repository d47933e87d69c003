import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Blank, HeadedTable } from "@/components/ui/table";
import { formatDay, formatLongDay, formatNumber, formatPercent } from "@/lib/core/format";
import {
  announcementKindName,
  isStatementKind,
  type AnnouncedChange,
  type AnnouncementText,
} from "@/lib/records/announcement";
import { CHANGE_NAMES } from "@/lib/records/change-tables";
import { AnnouncementFrame, type AnnouncementFrameProps } from "./announcement-frame";
import { AnnouncementTables } from "./announcement-tables";

function Changes({ changes }: { changes: AnnouncedChange[] }): ReactNode {
  return (
    <HeadedTable
      label="Changes"
      exported={false}
      names={["Change", "Security", "Effective before the open on", "Index shares", "Weight"]}
      textColumns={3}
    >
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
    </HeadedTable>
  );
}

/** The one rendering of an announcement, for its preview and for the public. */
export function AnnouncementBody({
  notice,
  ...frame
}: AnnouncementFrameProps & { notice: AnnouncementText }): ReactNode {
  const { index, kind, changes, tables = [], link, sharesAsOf, edition, contentHash } = notice;
  const footnote = (
    <>
      {changes.some(({ weight }) => weight) &&
        `Weights and index shares are as of the close of ${formatLongDay(sharesAsOf)}; any split or stock dividend before the effective date carries through. `}
      {isStatementKind(kind)
        ? `Issued under the ${edition} edition of the methodology. Hash of what is stated: `
        : `Calculated under the ${edition} edition of the methodology. Hash of what was approved: `}
      <code>{contentHash}</code>
    </>
  );
  const about = `${index.name} (${index.symbol}) · ${announcementKindName(notice)}`;
  return (
    <AnnouncementFrame {...frame} {...{ notice, about, footnote }}>
      <AnnouncementTables tables={tables} />
      {changes.length > 0 && <Changes changes={changes} />}
      {link && (
        <p>
          <Link href={link.href}>{link.label}</Link>
        </p>
      )}
    </AnnouncementFrame>
  );
}
