"use client";

import type { ReactNode } from "react";
import { CloseDialogButton, Dialog } from "@/components/ui/dialog";
import { reworded } from "@/lib/core/format";
import type { CheckResult } from "@/lib/views/calculation/check-results";
import { CheckFigure, Contributors } from "./check-figure";

/** A check's name, which opens what makes it up. For results that have no page of their own. */
export function CheckDetail({ check }: { check: CheckResult }): ReactNode {
  return (
    <Dialog
      opener={reworded(check.label)}
      openerClass="link"
      title={reworded(check.label)}
      description={reworded(check.requirement)}
    >
      {() => (
        <>
          <CheckFigure check={check} />
          <Contributors check={check} />
          <div>
            <CloseDialogButton>Done</CloseDialogButton>
          </div>
        </>
      )}
    </Dialog>
  );
}
