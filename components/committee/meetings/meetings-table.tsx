"use client";

import type { ReactNode } from "react";
import type { Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format-date";
import { meetingAddress, type MeetingListing } from "@/lib/views/committee/meeting";
import { MEETING_STATE_NAMES } from "@/lib/workflow/meeting-states";
import { MeetingBadge } from "./meeting-heading";

const COLUMNS: Column<MeetingListing>[] = [
  {
    key: "date",
    heading: "Date",
    text: true,
    value: ({ date }) => date,
    cell: ({ date }) => <span className="wraps-narrow">{formatDay(date)}</span>,
  },
  { key: "time", heading: "Time (ET)", text: true, wideOnly: true, value: ({ time }) => time },
  {
    key: "meeting",
    heading: "Meeting",
    text: "prose",
    value: ({ title }) => title,
    cell: ({ id, title, state }) => (
      <Link href={state === "ended" || state === "minuted" ? meetingAddress.minutes(id) : meetingAddress.page(id)}>
        {title}
      </Link>
    ),
  },
  { key: "place", heading: "Place", text: "prose", wideOnly: true, value: ({ place }) => place || null },
  {
    key: "state",
    heading: "Status",
    text: true,
    value: ({ state }) => MEETING_STATE_NAMES[state],
    cell: ({ state }) => <MeetingBadge state={state} />,
  },
  { key: "items", heading: "Items", wideOnly: true, value: ({ items }) => items },
];

export function MeetingsTable({
  meetings,
  ...table
}: {
  id: string;
  title: string;
  meetings: MeetingListing[];
  empty: string;
}): ReactNode {
  return <DataTable {...table} columns={COLUMNS} rows={meetings} fileName={`meetings-${table.id}`} />;
}
