"use client";

import type { ReactNode } from "react";
import type { Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatDay, formatInstant } from "@/lib/core/format-date";
import { kindName } from "@/lib/records/proposal-kinds";
import { address } from "@/lib/views/addresses";
import type { ProposalListing } from "@/lib/views/decisions/proposal";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { StateBadge } from "./state-badge";

const COLUMNS: Column<ProposalListing>[] = [
  {
    key: "proposal",
    heading: "Proposal",
    text: "prose",
    value: ({ title }) => title,
    cell: ({ id, title, href }) => <Link href={href ?? address.proposal(id)}>{title}</Link>,
  },
  {
    key: "state",
    heading: "State",
    text: true,
    value: ({ state }) => STATE_NAMES[state],
    cell: ({ state }) => <StateBadge state={state} />,
  },
  { key: "index", heading: "Index", text: true, wideOnly: true, value: ({ indexSymbol }) => indexSymbol },
  {
    key: "kind",
    heading: "Kind",
    text: true,
    wideOnly: true,
    value: ({ kind, href }) => (href ? "Family reconstitution" : kindName(kind)),
  },
  {
    key: "effective",
    heading: "Effective",
    text: true,
    value: ({ effective }) => effective,
    cell: ({ effective }) => <span className="wraps-narrow">{formatDay(effective)}</span>,
  },
  {
    key: "notice",
    heading: "Announcement",
    text: true,
    wideOnly: true,
    value: ({ reference }) => reference,
    cell: ({ reference }) => reference && <Link href={address.announcement(reference)}>{reference}</Link>,
  },
  {
    key: "drafted",
    heading: "Drafted",
    text: true,
    wideOnly: true,
    value: ({ createdAt }) => createdAt,
    cell: ({ createdAt }) => formatInstant(createdAt),
  },
];

export function ProposalsTable({
  proposals,
  ...table
}: {
  id: string;
  title: string;
  empty: string;
  proposals: ProposalListing[];
}): ReactNode {
  return <DataTable {...table} columns={COLUMNS} rows={proposals} pageSize={25} fileName={`proposals-${table.id}`} />;
}
