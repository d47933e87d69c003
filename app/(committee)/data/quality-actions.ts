"use server";

import { dismissFindings, reopenFinding } from "@/lib/server/calculation/data-checks/dismiss-findings";
import { enterAction, strikeAction } from "@/lib/server/calculation/securities/correct-action";
import { correctCount, correctPrices } from "@/lib/server/calculation/securities/correct-prices";
import { editAttributes } from "@/lib/server/calculation/securities/edit-attributes";
import { writeAction } from "@/lib/server/host/web/run-action";

export const dismissFindingsAction = writeAction(dismissFindings);
export const reopenFindingAction = writeAction(reopenFinding);
export const correctPricesAction = writeAction(correctPrices);
export const correctCountAction = writeAction(correctCount);
export const enterCorporateAction = writeAction(enterAction);
export const strikeCorporateAction = writeAction(strikeAction);
export const editAttributesAction = writeAction(editAttributes);
