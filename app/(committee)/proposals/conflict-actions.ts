"use server";

import { declareConflict } from "@/lib/server/decisions/proposals/declare-conflict";
import { writeAction } from "@/lib/server/host/web/run-action";

export const declareConflictAction = writeAction(declareConflict);
