"use client";

import type { ReactNode } from "react";
import { BatchReport } from "@/components/platform/batch-report";
import { counted, formatDay } from "@/lib/core/format";
import type { FamilyCloseReport } from "@/lib/views/decisions/family";
import { CloseDialog, type CloseTerms } from "./close-dialog";

function titleOf({ closed, stopped, through }: FamilyCloseReport): string {
  if (closed.length === 0 && stopped.length > 0)
    return `${counted(stopped.length, "index", "indices")} stopped short of ${formatDay(through)}`;
  const rest = stopped.length > 0 ? `; ${stopped.length} stopped short` : "";
  return `${counted(closed.length, "index is", "indices are")} closed through ${formatDay(through)}${rest}`;
}

export function CloseSeveralDialog(props: CloseTerms & { title: string; primary?: boolean }): ReactNode {
  return (
    <CloseDialog<FamilyCloseReport>
      {...props}
      description="An index stops before a scheduled change that is not announced, or at a price exception, and the others go on. Only a restatement can change a close."
      stoppedShort={({ stopped }) => stopped.length > 0}
      showReport={(report) => <BatchReport title={titleOf(report)} leftOut={report.stopped} />}
    />
  );
}
