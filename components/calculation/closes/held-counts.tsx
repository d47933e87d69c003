"use client";

import type { ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { figureColumn, numberColumn, proseColumn, screenOnly, wide, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import { formatNumber } from "@/lib/core/format";
import type { DailyChange } from "@/lib/views/calculation/selection-results";
import type { CloseActions } from "./close-actions";

interface HeldCountsProps {
  indexSymbol: string;
  held: DailyChange[];
  confirm: CloseActions["confirmCount"] | null;
}

export function HeldCounts({ indexSymbol, held, confirm }: HeldCountsProps): ReactNode {
  const button = ({ id, symbol, after }: DailyChange): ReactNode =>
    confirm && (
      <FormDialog
        opener="Confirm…"
        openerClass="button compact"
        title={`Confirm the share count of ${symbol}`}
        description={`Its index shares become ${formatNumber(after ?? 0)} at the next open, or when a freeze ends. If the count is wrong, correct the data instead.`}
        confirm="Confirm the count"
        submit={(data) => confirm({ indexSymbol, securityId: id, after: after ?? "", reason: textOf(data, "reason") })}
      >
        <TextArea name="reason" label="Source of the confirmation" />
      </FormDialog>
    );
  const columns: Column<DailyChange>[] = [
    ...securityColumns<DailyChange>("Constituent"),
    wide(figureColumn("index_shares", "Index shares", "before", formatNumber)),
    wide(figureColumn("index_shares_after", "If applied", "after", formatNumber)),
    proseColumn("why", "Why it is on hold", "why"),
    ...(confirm ? [screenOnly(numberColumn("confirm", "Decide", () => "", button))] : []),
  ];
  return (
    <div id="held">
      <DataTable
        id="held"
        title="Share counts on hold"
        note="Feeds can lag a split, or spike. These do not stop the close."
        columns={columns}
        rows={held}
        empty="None is on hold."
        fileName={`${indexSymbol}-held-share-counts`}
        pageSize={10}
      />
    </div>
  );
}
