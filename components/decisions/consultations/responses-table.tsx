"use client";

import type { ReactNode } from "react";
import { exportOnly, proseColumn, textColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { formatDay } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { ResponseRow } from "@/lib/views/decisions/consultation";
import { STANCES, type Stance } from "@/lib/workflow/consultation";

const channelOf = ({ recordedBy }: ResponseRow): string =>
  recordedBy ? `By letter, recorded by ${recordedBy}` : "By the public form";

const COLUMNS: Column<ResponseRow>[] = [
  proseColumn("name", "From", "name", (row) => (
    <div className="respondent">
      <b>{row.name}</b>
      <p>{row.organisation}</p>
      <p className="soft small">{row.email}</p>
      <p className="soft small">
        {formatDay(row.receivedOn)}. {channelOf(row)}.{" "}
        {row.isLate && <span className="near">△ After the closing date.</span>}
      </p>
    </div>
  )),
  exportOnly(textColumn("organisation", "Organisation", "organisation")),
  exportOnly(textColumn("email", "Email", "email")),
  exportOnly(textColumn("received", "Received", "receivedOn")),
  exportOnly(textColumn("channel", "Channel", channelOf)),
  exportOnly(textColumn("view", "View", ({ stance }) => STANCES[stance])),
  proseColumn("response", "Response", "text", ({ stance, text }) => (
    <>
      <b>{STANCES[stance]}</b>
      <p className="typed">{text}</p>
    </>
  )),
  exportOnly(textColumn("receipt", "Receipt", "id")),
];

interface ResponsesTableProps {
  reference: string;
  responses: ResponseRow[];
  actions: ReactNode;
}

export function ResponsesTable({ reference, responses, actions }: ResponsesTableProps): ReactNode {
  const byStance = groupBy(responses, ({ stance }) => stance);
  const counts = (Object.keys(STANCES) as Stance[])
    .filter((stance) => byStance.has(stance))
    .map((stance) => `${STANCES[stance]}: ${byStance.get(stance)?.length}. `);
  return (
    <DataTable
      id="responses"
      title="Responses"
      note={responses.length > 0 && `${counts.join("")}Names and addresses are as given, and unchecked.`}
      actions={actions}
      columns={COLUMNS}
      rows={responses}
      pageSize={10}
      fileName={`responses-${reference}`}
      empty="No response has come."
    />
  );
}
