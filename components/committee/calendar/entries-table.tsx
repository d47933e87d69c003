"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { exportOnly, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { capitalise, formatDay, listed } from "@/lib/core/format";
import { ENTRY_KINDS, ENTRY_STATUS_NAMES, type CalendarEntry } from "@/lib/views/committee/calendar";

const TONES = { overdue: "breach", done: "pass", cancelled: "plain", moved: "plain", unsure: "near" } as const;

const COLUMNS: Column<CalendarEntry>[] = [
  textColumn("date", "Date", "date", ({ date }) => formatDay(date)),
  wide(textColumn("kind", "What", ({ kind }) => ENTRY_KINDS[kind])),
  proseColumn("subject", "Subject", "subject", ({ kind, standing, subject, href, hours, note }) => (
    <>
      <p className="soft small narrow-cell">
        {ENTRY_KINDS[kind]}
        {standing && ` · ${ENTRY_STATUS_NAMES[standing]}`}
      </p>
      {href ? <Link href={href}>{subject}</Link> : capitalise(subject)}
      <p className="soft small">{[hours && `${hours.time} ET`, note].filter(Boolean).join(" · ")}</p>
    </>
  )),
  wide(
    textColumn(
      "indices",
      "Indices",
      ({ indices }) => indices.join(" ") || null,
      ({ indices }) => listed(indices, "and", 3),
    ),
  ),
  wide(
    textColumn(
      "standing",
      "Status",
      ({ standing }) => standing && ENTRY_STATUS_NAMES[standing],
      ({ standing }) => standing && <Badge tone={TONES[standing]}>{ENTRY_STATUS_NAMES[standing]}</Badge>,
    ),
  ),
  exportOnly(textColumn("note", "Note", ({ note }) => note || null)),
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
