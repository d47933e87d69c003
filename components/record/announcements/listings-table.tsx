import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Blank, HeadedTable } from "@/components/ui/table";
import { capitalise, formatDay, formatInstant } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { DATE_NOTES, type Listing } from "@/lib/views/record/archive";
import { UNDATED_KINDS } from "../proposals/undated-kinds";

interface ListingsTableProps {
  listings: Listing[];
  /** What a publisher can do with each. */
  action?: (listing: Listing) => ReactNode;
}

export function ListingsTable({ listings, action }: ListingsTableProps): ReactNode {
  return (
    <HeadedTable
      label="Announcements"
      className="listings"
      exported={false}
      names={["Announcement", "Effective", "Released", ...(action ? ["Correction"] : [])]}
      textColumns={3}
    >
      {listings.map((listing) => {
        const { reference, kind, kindName, title, effective, releasedAt, rehearsal, supersession } = listing;
        return (
          <tr key={reference}>
            <td className="prose">
              <Link href={address.announcement(reference)}>{title}</Link>{" "}
              {listing.correction !== null && <Badge tone="accent">Correction</Badge>}{" "}
              {supersession && (
                <Badge tone="breach">
                  {supersession === "amended" || supersession === "corrected" ? "Superseded" : capitalise(supersession)}
                </Badge>
              )}
              <p className="soft small">
                {reference} · {kindName}
                {rehearsal && <b className="near"> · Rehearsal</b>}
              </p>
            </td>
            <td className="left" data-label={DATE_NOTES[kind] ? undefined : "Effective"}>
              {DATE_NOTES[kind] && <span className="soft">{DATE_NOTES[kind]} </span>}
              {listing.cancels ? <Blank /> : UNDATED_KINDS.includes(kind) ? "On release" : formatDay(effective)}
            </td>
            <td className="left soft" data-label="Released">
              <time dateTime={releasedAt}>{formatInstant(releasedAt)}</time>
            </td>
            {action && <td>{action(listing)}</td>}
          </tr>
        );
      })}
    </HeadedTable>
  );
}
