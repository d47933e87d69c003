"use client";

import { Link } from "../ui/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { counted } from "@/lib/core/format-text";
import type { RecordedReview, ReviewInput, ReviewSubject } from "@/lib/views/methodology";
import { ruleAddress } from "@/lib/views/rule-addresses";
import { REVIEW_OUTCOMES } from "@/lib/workflow/methodology-review";
import { Badge } from "../ui/badge";
import type { Column } from "../ui/data-columns";
import { DataTable } from "../ui/data-table";
import { FormDialog } from "../ui/dialog";
import { Choice, ChoiceGroup, TextArea, TextField } from "../ui/fields";
import { textOf } from "../ui/form";
import type { Action } from "../ui/requests";

const STANDINGS = {
  current: null,
  due: <Badge tone="accent">Due soon</Badge>,
  overdue: <Badge tone="breach">✕ Overdue</Badge>,
};

function RecordDialog({
  subject: { subject, name, today, standing },
  record,
}: {
  subject: ReviewSubject;
  record: Action<ReviewInput>;
}): ReactNode {
  return (
    <FormDialog
      opener={
        <>
          Record a review<span className="unseen"> of {name}</span>…
        </>
      }
      openerClass={standing === "current" ? "button compact" : "button compact primary"}
      title={`Record the methodology review of ${name}`}
      description="Does the index still measure what it set out to, from data that can be relied on? The date is public, and the outcome is not. It cannot be edited."
      confirm="Record the review"
      submit={(data) =>
        record({
          subject,
          reviewedOn: textOf(data, "reviewedOn"),
          outcome: textOf(data, "outcome"),
          findings: textOf(data, "findings"),
        })
      }
    >
      <TextField
        type="date"
        name="reviewedOn"
        label="Held on"
        hint="The next is due a year later."
        defaultValue={today}
        max={today}
      />
      <ChoiceGroup name="outcome" label="Outcome">
        {Object.entries(REVIEW_OUTCOMES).map(([outcome, label]) => (
          <Choice key={outcome} type="radio" name="outcome" value={outcome} label={label} />
        ))}
      </ChoiceGroup>
      <TextArea name="findings" label="Findings" rows={5} />
    </FormDialog>
  );
}

const SUBJECTS: Column<ReviewSubject>[] = [
  {
    key: "methodology",
    heading: "Methodology",
    text: true,
    value: ({ name }) => name,
    cell: ({ name, symbols }) => (
      <>
        <Link href={ruleAddress.rules(symbols[0] ?? name)}>{name}</Link>{" "}
        {symbols.length > 1 && <span className="soft">{counted(symbols.length, "index", "indices")}</span>}
      </>
    ),
  },
  {
    key: "due",
    heading: "Next review",
    text: true,
    value: ({ dueOn }) => dueOn,
    cell: ({ dueOn, standing }) => (
      <>
        {formatDay(dueOn)} {STANDINGS[standing]}
      </>
    ),
  },
  {
    key: "last",
    heading: "Last review",
    text: true,
    wideOnly: true,
    value: ({ last }) => last?.reviewedOn ?? null,
    cell: ({ last }) => last && formatDay(last.reviewedOn),
  },
  {
    key: "outcome",
    heading: "Outcome",
    text: true,
    wideOnly: true,
    value: ({ last }) => last && REVIEW_OUTCOMES[last.outcome],
  },
];

const HISTORY: Column<RecordedReview>[] = [
  {
    key: "held",
    heading: "Held on",
    text: true,
    value: (row) => row.reviewedOn,
    cell: (row) => formatDay(row.reviewedOn),
  },
  { key: "methodology", heading: "Methodology", text: true, value: ({ name }) => name },
  { key: "outcome", heading: "Outcome", text: "prose", value: ({ outcome }) => REVIEW_OUTCOMES[outcome] },
  {
    key: "findings",
    heading: "Findings",
    text: "prose",
    value: (row) => row.findings,
    cell: (row) => <span className="typed">{row.findings}</span>,
  },
  { key: "by", heading: "Recorded by", text: true, wideOnly: true, value: ({ recordedBy }) => recordedBy },
  { key: "recorded", heading: "Recorded", text: true, exportOnly: true, value: ({ recordedAt }) => recordedAt },
];

/** `record` is null for someone who may not. */
export function ReviewsDue({
  subjects,
  record,
}: {
  subjects: ReviewSubject[];
  record: Action<ReviewInput> | null;
}): ReactNode {
  const action: Column<ReviewSubject>[] = record
    ? [
        {
          key: "record",
          heading: "Record",
          screenOnly: true,
          value: () => null,
          cell: (subject) => <RecordDialog subject={subject} record={record} />,
        },
      ]
    : [];
  return (
    <DataTable
      id="reviews-due"
      title="Yearly reviews"
      note="One for each index or family, a year after the last or after the launch. A committee member records the outcome."
      columns={[...SUBJECTS, ...action]}
      rows={subjects}
      empty="No index is running, so none is due."
    />
  );
}

export function ReviewsHeld({ history }: { history: RecordedReview[] }): ReactNode {
  return (
    <DataTable
      id="reviews-held"
      title="Reviews held"
      columns={HISTORY}
      rows={history}
      pageSize={10}
      empty="None has been recorded yet."
    />
  );
}
