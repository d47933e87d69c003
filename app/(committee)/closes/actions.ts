"use server";

import { setAutoClose } from "@/lib/server/calculation/closes/auto-close";
import { confirmCount } from "@/lib/server/calculation/closes/confirm-count";
import { holdPublication, resumePublication } from "@/lib/server/calculation/closes/hold-publication";
import { letLevelsStand } from "@/lib/server/calculation/corrections/get-correction";
import { jobAction, writeAction } from "@/lib/server/host/web/run-action";

export const startCloseAllAction = jobAction("close-all");
export const setAutoCloseAction = writeAction(setAutoClose);
export const confirmCountAction = writeAction(confirmCount);
export const holdPublicationAction = writeAction(holdPublication);
export const resumePublicationAction = writeAction(resumePublication);
export const letStandAction = writeAction(letLevelsStand);
