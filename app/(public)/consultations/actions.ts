"use server";

import type { Outcome } from "@/lib/core/problems";
import { respondToConsultation } from "@/lib/server/publishing/site/consultations";
import type { ResponseInput } from "@/lib/views/decisions/consultation";

export async function respondAction(input: ResponseInput): Promise<Outcome<string>> {
  return respondToConsultation(input);
}
