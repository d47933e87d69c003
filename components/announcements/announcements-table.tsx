"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay, formatInstant } from "@/lib/core/format-date";
import { address } from "@/lib/views/addresses";
import type { AnnouncementListing } from "@/lib/views/notice";
import { RehearsalBadge } from "../indices/index-page-heading";
import { Badge } from "../ui/badge";
import type { Column } from "../ui/data-columns";
import { DataTable } from "../ui/data-table";

const title = ({ reference, notice, supersededBy }: AnnouncementListing): ReactNode => (
  <>
    <Link href={address.announcement(reference)}>{notice.title}</Link> <RehearsalBadge index={notice} />{" "}
    {supersededBy && <Badge tone="breach">Superseded</Badge>}
  </>
);

const COLUMNS: Column<AnnouncementListing>[] = [
  { key: "reference", heading: "Reference", text: true, wideOnly: true, value: ({ reference }) => reference },
  { key: "notice", heading: "Notice", text: "prose", value: ({ notice }) => notice.title, cell: title },
  {
    key: "effective",
    heading: "Effective",
    text: true,
    value: ({ notice }) => notice.effective,
    cell: ({ notice }) => formatDay(notice.effective),
  },
  {
    key: "released",
    heading: "Released",
    text: true,
    wideOnly: true,
    value: ({ releasedAt }) => releasedAt,
    cell: ({ releasedAt }) => formatInstant(releasedAt),
  },
];

export function AnnouncementsTable({ announcements }: { announcements: AnnouncementListing[] }): ReactNode {
  return (
    <DataTable
      id="notices"
      title="Notices"
      note="Newest first."
      columns={COLUMNS}
      rows={announcements}
      empty="Nothing has been announced yet."
      pageSize={25}
    />
  );
}
