"use client";

import type { ReactNode } from "react";
import { dayColumn, numberColumn, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { meetingAddress, type MeetingListing } from "@/lib/views/committee/meeting";
import { MEETING_STATE_NAMES } from "@/lib/workflow/meeting-states";
import { MeetingBadge } from "./meeting-heading";

const COLUMNS: Column<MeetingListing>[] = [
  dayColumn("date", "Date", "date"),
  wide(textColumn("time", "Time (ET)", "time")),
  proseColumn("meeting", "Meeting", "title", ({ id, title, state }) => (
    <Link href={state === "ended" || state === "minuted" ? meetingAddress.minutes(id) : meetingAddress.page(id)}>
      {title}
    </Link>
  )),
  wide(proseColumn("place", "Place", ({ place }) => place || null)),
  textColumn(
    "state",
    "Status",
    ({ state }) => MEETING_STATE_NAMES[state],
    ({ state }) => <MeetingBadge state={state} />,
  ),
  wide(numberColumn("items", "Items", "items")),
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
