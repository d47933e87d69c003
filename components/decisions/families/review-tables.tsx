"use client";

import { useState, type ReactNode } from "react";
import type { Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { inBatch, type FamilyReviewView, type FamilyRow } from "@/lib/views/decisions/family";
import type { FamilyActions } from "./family-actions";
import { FamilyVote } from "./family-vote";
import { EXCEPTIONS_COLUMN, FIGURE_COLUMNS, INDEX_COLUMN } from "./review-columns";

/** The indices, exceptions first, and a member's vote after them: it is cast once they are read. */
export function ReviewTables({
  review,
  ...actions
}: { review: FamilyReviewView } & Pick<FamilyActions, "vote" | "declare">): ReactNode {
  const [ticked, setTicked] = useState<string[]>([]);
  const { family, month, rows } = review;
  const votable = inBatch(rows, "in-review").filter(({ proposal }) => proposal.mayVote);
  const toggle = (symbol: string): void =>
    setTicked(ticked.includes(symbol) ? ticked.filter((each) => each !== symbol) : [...ticked, symbol]);
  const holdColumn: Column<FamilyRow> = {
    key: "hold",
    heading: "Hold back",
    text: true,
    screenOnly: true,
    value: ({ symbol }) => (ticked.includes(symbol) ? "Held" : null),
    cell: ({ symbol }) =>
      votable.some((row) => row.symbol === symbol) ? (
        <input
          type="checkbox"
          aria-label={`Hold back ${symbol}`}
          checked={ticked.includes(symbol)}
          onChange={() => toggle(symbol)}
        />
      ) : null,
  };
  const lead = votable.length > 0 ? [holdColumn, INDEX_COLUMN] : [INDEX_COLUMN];
  const started = rows.some(({ proposal, failure }) => proposal ?? failure);
  return (
    <>
      {started && (
        <DataTable
          id="exceptions"
          title="Exceptions"
          note="The gravest first. Each index opens its own proposal."
          columns={[...lead, EXCEPTIONS_COLUMN, ...FIGURE_COLUMNS]}
          rows={rows.filter(({ exceptions }) => exceptions.length > 0)}
          empty="Nothing stands out: every place is filled, and no turnover is unusual."
          fileName={`${family}-${month}-exceptions`}
        />
      )}
      <DataTable
        id="indices"
        title={started ? "Nothing unusual" : "Indices"}
        columns={[...lead, ...FIGURE_COLUMNS]}
        rows={rows.filter(({ exceptions }) => exceptions.length === 0)}
        empty="Every index is among the exceptions."
        fileName={`${family}-${month}`}
      />
      <FamilyVote
        review={{ family, month }}
        batch={votable.filter(({ symbol }) => !ticked.includes(symbol))}
        held={votable.filter(({ symbol }) => ticked.includes(symbol))}
        {...actions}
      />
    </>
  );
}
