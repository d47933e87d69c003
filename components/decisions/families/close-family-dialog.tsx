"use client";

import type { ReactNode } from "react";
import { CloseSeveralDialog } from "@/components/calculation/closes/close-several-dialog";
import type { FamilyReviewView } from "@/lib/views/decisions/family";
import type { FamilyActions } from "./family-actions";

export function CloseFamilyDialog({
  review,
  close,
}: { review: FamilyReviewView } & Pick<FamilyActions, "close">): ReactNode {
  const { family, nextDay, lastPriced, dates, rehearsal } = review;
  return (
    <CloseSeveralDialog
      title={`Close every ${family} index forward`}
      {...{ nextDay, lastPriced, rehearsal }}
      shortcuts={{ "Weights set": dates.weighting, "Effective date": dates.effective }}
      start={(request) => close({ ...request, family })}
    />
  );
}
