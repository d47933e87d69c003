"use client";

import type { ReactNode } from "react";
import { securityColumns } from "@/components/record/indices/security-name";
import { Card, Part, TextCallout, Warnings } from "@/components/ui/card";
import { figureColumn, proseColumn, textColumn, type Column } from "@/components/ui/data-columns";
import { DataTable } from "@/components/ui/data-table";
import { HeadedTable } from "@/components/ui/table";
import {
  formatDay,
  formatLimit,
  formatNumber,
  formatPercent,
  formatPoints,
  formatValue,
  signed,
} from "@/lib/core/format";
import type { CheckOutcome, Consequence, RuleEffect } from "@/lib/records/rule-change";
import { effectSentence } from "@/lib/records/rule-change-wording";
import type { WeightChange } from "@/lib/views/calculation/weight-results";

const percent = (weight: string | number): string => formatPercent(weight);

const WEIGHTS: Column<WeightChange>[] = [
  ...securityColumns<WeightChange>("Security"),
  figureColumn("present", "Present rules", ({ before }) => before?.weight ?? null, percent),
  figureColumn("proposed", "Proposed", ({ after }) => after?.weight ?? null, percent),
  figureColumn("change", "Points", "change", (change) => signed(formatPoints(change))),
];

const CONSEQUENCES: Column<Consequence>[] = [
  ...securityColumns<Consequence>("Security"),
  textColumn("effect", "Effect", "effect"),
  proseColumn("why", "Why", "why"),
];

const MARKS = { pass: "✓ Passes", breach: "✕ Breach", unknown: "Unknown" };

function checkInWords(test: CheckOutcome | null): ReactNode {
  if (!test) return <span className="soft">No such check</span>;
  const { status, value, limit, unit } = test;
  return (
    <>
      <span className={status === "unknown" ? "soft" : status}>{MARKS[status]}</span>
      {value !== null && `: ${formatValue(value, unit)}`} against {formatLimit(limit, unit)}
    </>
  );
}

function Summary({ effect, title }: { effect: RuleEffect; title: string }): ReactNode {
  const { original, draft, date } = effect.review;
  return (
    <Card>
      <Part
        title={title}
        note={`The index, calculated afresh at the close of ${formatDay(date)}, under each set of rules.`}
      >
        <p>
          {effectSentence(effect)}{" "}
          {original.ok &&
            draft.ok &&
            original.value.count !== draft.value.count &&
            `The index would have ${formatNumber(draft.value.count)} constituents, and not ${formatNumber(original.value.count)}.`}
        </p>
        {[draft, original].map(
          (side, position) =>
            !side.ok && (
              <TextCallout
                key={position}
                tone="near"
                title={`△ The ${side === draft ? "proposed" : "present"} rules give no index on this day`}
              >
                {side.refusal.message}
              </TextCallout>
            ),
        )}
      </Part>
      {effect.tests.length > 0 && (
        <HeadedTable
          label="Checks that change"
          names={["Constraint check", "Present rules", "Proposed"]}
          textColumns={3}
        >
          {effect.tests.map(({ label, before, after }) => (
            <tr key={label}>
              <td className="prose">{label}</td>
              <td className="prose">{checkInWords(before)}</td>
              <td className="prose">{checkInWords(after)}</td>
            </tr>
          ))}
        </HeadedTable>
      )}
    </Card>
  );
}

/** `id` keeps apart the tables' settings, where a page shows the effect at two closes. */
export function EffectPanel({
  effect,
  title,
  id = "effect",
}: {
  effect: RuleEffect;
  title: string;
  id?: string;
}): ReactNode {
  const { securities, review } = effect;
  const reweighted = review.overlap === null ? [] : review.rows.filter(({ change }) => Number(change) !== 0);
  return (
    <>
      <Summary effect={effect} title={title} />
      {securities.length > 0 && (
        <DataTable
          id={`${id}-securities`}
          title="Securities affected"
          columns={CONSEQUENCES}
          rows={securities}
          pageSize={10}
          empty=""
        />
      )}
      {reweighted.length > 0 && (
        <DataTable
          id={`${id}-weights`}
          title="Weights that change"
          columns={WEIGHTS}
          rows={reweighted}
          pageSize={10}
          empty=""
        />
      )}
      {review.draft.ok && <Warnings items={review.draft.value.warnings} />}
    </>
  );
}
