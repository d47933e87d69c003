"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format-date";
import { capitalise, listed } from "@/lib/core/format-text";
import { ENTRY_KINDS, ENTRY_STATUS_NAMES, type CalendarEntry } from "@/lib/views/committee/calendar";

const TONES = { overdue: "breach", done: "pass", cancelled: "plain", moved: "plain", unsure: "near" } as const;

const COLUMNS: Column<CalendarEntry>[] = [
  { key: "date", heading: "Date", text: true, value: ({ date }) => date, cell: ({ date }) => formatDay(date) },
  { key: "kind", heading: "What", text: true, wideOnly: true, value: ({ kind }) => ENTRY_KINDS[kind] },
  {
    key: "subject",
    heading: "Subject",
    text: "prose",
    value: ({ subject }) => subject,
    cell: ({ kind, standing, subject, href, hours, note }) => (
      <>
        <p className="soft small narrow-cell">
          {ENTRY_KINDS[kind]}
          {standing && ` · ${ENTRY_STATUS_NAMES[standing]}`}
        </p>
        {href ? <Link href={href}>{subject}</Link> : capitalise(subject)}
        <p className="soft small">{[hours && `${hours.time} ET`, note].filter(Boolean).join(" · ")}</p>
      </>
    ),
  },
  {
    key: "indices",
    heading: "Indices",
    text: true,
    wideOnly: true,
    value: ({ indices }) => indices.join(" ") || null,
    cell: ({ indices }) => listed(indices, "and", 3),
  },
  {
    key: "standing",
    heading: "Status",
    text: true,
    wideOnly: true,
    value: ({ standing }) => standing && ENTRY_STATUS_NAMES[standing],
    cell: ({ standing }) => standing && <Badge tone={TONES[standing]}>{ENTRY_STATUS_NAMES[standing]}</Badge>,
  },
  { key: "note", heading: "Note", text: true, exportOnly: true, value: ({ note }) => note || null },
];

export function EntriesTable({ period, entries }: { period: string; entries: CalendarEntry[] }): ReactNode {
  return (
    <DataTable
      id="dates"
      title="Every date"
      columns={COLUMNS}
      rows={entries}
      empty="Nothing falls in this period."
      fileName={`calendar-${period}`}
      pageSize={200}
    />
  );
}
