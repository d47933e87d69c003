"use client";

import type { ReactNode } from "react";
import type { FamilyReviewView } from "@/lib/views/family";
import { CloseSeveralDialog } from "../closes/close-several-dialog";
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
