"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { BatchReport } from "@/components/platform/batch-report";
import { useJob } from "@/components/platform/use-job";
import { Panel } from "@/components/ui/card";
import { Form, SubmitButton } from "@/components/ui/form";
import { Progress } from "@/components/ui/progress";
import { counted, formatDay } from "@/lib/core/format";
import type { FamilyReviewView, PreparationReport } from "@/lib/views/decisions/family";
import type { FamilyActions } from "./family-actions";

function titleOf({ created, recalculated, unchanged, failed }: PreparationReport): string {
  return `${created.length} prepared, ${recalculated.length} recalculated, ${unchanged.length} unchanged, ${failed.length} failed`;
}

export function PreparePanel({
  review,
  prepare,
}: { review: FamilyReviewView } & Pick<FamilyActions, "prepare">): ReactNode {
  const router = useRouter();
  const { progress, follow } = useJob();
  const [report, setReport] = useState<PreparationReport | null>(null);
  const { family, month, rows, dates, closedThrough } = review;
  const wanting = rows.filter(({ proposal }) => !proposal || proposal.outOfDate);
  if (wanting.length === 0 && !report) return null;
  const started = rows.some(({ proposal }) => proposal);
  const tooEarly = closedThrough < dates.weighting;
  const note = tooEarly
    ? `The weights are set at the close of ${formatDay(dates.weighting)}. Close the family through that day first.`
    : started
      ? "Makes the missing proposals, and recalculates those that are out of date, which voids their votes. The rest keep theirs."
      : "Calculates a proposal for each index, and puts them all to the vote.";
  const done = (result: PreparationReport): void => {
    setReport(result);
    router.refresh();
  };
  return (
    <Panel title="Prepare" note={wanting.length > 0 && note}>
      <Form submit={async () => follow<PreparationReport>(await prepare({ family, month }))} onDone={done}>
        {report && !progress && <BatchReport title={titleOf(report)} leftOut={report.failed} />}
        <Progress state={progress} />
        {wanting.length > 0 && (
          <div>
            <SubmitButton disabled={tooEarly && !started}>
              Prepare {counted(wanting.length, "index", "indices")}
              {started && " again"}
            </SubmitButton>
          </div>
        )}
      </Form>
    </Panel>
  );
}
