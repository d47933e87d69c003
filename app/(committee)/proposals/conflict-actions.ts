"use server";

import type { Outcome } from "@/lib/core/problems";
import { declareConflict, type ConflictInput } from "@/lib/server/decisions/proposals/declare-conflict";
import { runWrite } from "@/lib/server/host/web/run-action";

export async function declareConflictAction(input: ConflictInput): Promise<Outcome<void>> {
  return runWrite((actor) => declareConflict(actor, input));
}
