"use client";

import type { ReactNode } from "react";
import { dayColumn, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formatInstant } from "@/lib/core/format";
import { kindName } from "@/lib/records/proposal-kinds";
import { address } from "@/lib/views/addresses";
import type { ProposalListing } from "@/lib/views/decisions/proposal";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { StateBadge } from "./state-badge";

const COLUMNS: Column<ProposalListing>[] = [
  proseColumn("proposal", "Proposal", "title", ({ id, title, href }) => (
    <Link href={href ?? address.proposal(id)}>{title}</Link>
  )),
  textColumn(
    "state",
    "State",
    ({ state }) => STATE_NAMES[state],
    ({ state }) => <StateBadge state={state} />,
  ),
  wide(textColumn("index", "Index", "indexSymbol")),
  wide(textColumn("kind", "Kind", ({ kind, href }) => (href ? "Family reconstitution" : kindName(kind)))),
  dayColumn("effective", "Effective", "effective"),
  wide(
    textColumn(
      "notice",
      "Announcement",
      "reference",
      ({ reference }) => reference && <Link href={address.announcement(reference)}>{reference}</Link>,
    ),
  ),
  wide(
    textColumn("drafted", "Drafted", "createdAt", (row) => (
      <span className="wraps">{formatInstant(row.createdAt)}</span>
    )),
  ),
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
