"use client";

import type { ComponentProps, ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { counted } from "@/lib/core/format-text";
import type { FamilyCloseReport } from "@/lib/views/family";
import { BatchReport } from "../families/batch-report";
import { Dialog } from "../ui/dialog";
import { CloseForm } from "./close-form";

type FormProps = Omit<ComponentProps<typeof CloseForm<FamilyCloseReport>>, "stoppedShort" | "showReport">;

function titleOf({ closed, stopped, through }: FamilyCloseReport): string {
  const rest = stopped.length > 0 ? `; ${stopped.length} stopped short` : "";
  return `${counted(closed.length, "index is", "indices are")} closed through ${formatDay(through)}${rest}`;
}

export function CloseSeveralDialog({
  title,
  primary,
  ...form
}: FormProps & { title: string; primary?: boolean }): ReactNode {
  return (
    <Dialog
      opener="Close forward…"
      openerClass={primary ? "button primary" : "button"}
      title={title}
      description="An index stops before a review that is not announced, or at doubtful prices, and the others go on. Only a restatement can change a close."
    >
      {() => (
        <CloseForm<FamilyCloseReport>
          {...form}
          stoppedShort={({ stopped }) => stopped.length > 0}
          showReport={(report) => <BatchReport title={titleOf(report)} leftOut={report.stopped} />}
        />
      )}
    </Dialog>
  );
}
