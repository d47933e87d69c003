"use server";

import type { Outcome } from "@/lib/core/problems";
import { respondToConsultation } from "@/lib/server/published/consultations";
import type { ResponseInput } from "@/lib/views/consultation";

export async function respondAction(input: ResponseInput): Promise<Outcome<string>> {
  return respondToConsultation(input);
}
