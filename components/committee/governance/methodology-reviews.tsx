"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import {
  controlColumn,
  dayColumn,
  exportOnly,
  proseColumn,
  textColumn,
  wide,
  type Column,
} from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { counted, formatDay } from "@/lib/core/format";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import type {
  MethodologyReviewInput,
  MethodologySubject,
  RecordedMethodologyReview,
} from "@/lib/views/publishing/methodology";
import { METHODOLOGY_OUTCOMES } from "@/lib/workflow/methodology-review";
import { MethodologyReviewDialog } from "./methodology-review-dialog";

const STATUSES = {
  current: null,
  due: <Badge tone="accent">Due soon</Badge>,
  overdue: <Badge tone="breach">✕ Overdue</Badge>,
};

const SUBJECTS: Column<MethodologySubject>[] = [
  textColumn("methodology", "Methodology", "name", ({ name, symbols }) => (
    <span className="wraps-narrow">
      <Link href={ruleAddress.rules(symbols[0] ?? name)}>{name}</Link>{" "}
      {symbols.length > 1 && <span className="soft">{counted(symbols.length, "index", "indices")}</span>}
    </span>
  )),
  textColumn("due", "Next review", "dueOn", ({ dueOn, standing }) => (
    <span className="wraps-narrow">
      {formatDay(dueOn)} {STATUSES[standing]}
    </span>
  )),
  wide(
    textColumn(
      "last",
      "Last review",
      ({ last }) => last?.reviewedOn ?? null,
      ({ last }) => last && formatDay(last.reviewedOn),
    ),
  ),
  wide(textColumn("outcome", "Outcome", ({ last }) => last && METHODOLOGY_OUTCOMES[last.outcome])),
];

const HISTORY: Column<RecordedMethodologyReview>[] = [
  dayColumn("held", "Held on", "reviewedOn"),
  textColumn("methodology", "Methodology", "name"),
  wide(proseColumn("outcome", "Outcome", ({ outcome }) => METHODOLOGY_OUTCOMES[outcome])),
  proseColumn("findings", "Findings", "findings", (row) => (
    <>
      <b className="narrow-cell">{METHODOLOGY_OUTCOMES[row.outcome]}</b>
      <span className="typed">{row.findings}</span>
    </>
  )),
  wide(textColumn("by", "Recorded by", "recordedBy")),
  exportOnly(textColumn("recorded", "Recorded", "recordedAt")),
];

/** `record` is null for someone who may not. */
export function MethodologyReviewsDue({
  subjects,
  record,
}: {
  subjects: MethodologySubject[];
  record: Action<MethodologyReviewInput> | null;
}): ReactNode {
  const action: Column<MethodologySubject>[] = record
    ? [controlColumn("record", "Record", (subject) => <MethodologyReviewDialog subject={subject} record={record} />)]
    : [];
  return (
    <DataTable
      id="reviews-due"
      title="Annual methodology reviews"
      note="One for each index or family, a year after the last or after the launch. A committee member records the outcome."
      columns={[...SUBJECTS, ...action]}
      rows={subjects}
      empty="No index is running, so none is due."
    />
  );
}

export function MethodologyReviewsHeld({ history }: { history: RecordedMethodologyReview[] }): ReactNode {
  return (
    <DataTable
      id="reviews-held"
      title="Methodology reviews held"
      columns={HISTORY}
      rows={history}
      pageSize={10}
      empty="None has been recorded yet."
    />
  );
}
