import type { Outcome } from "@/lib/core/problems";
import { loadConsultations } from "@/lib/server/decisions/consultations/consultation-records";
import { respond } from "@/lib/server/decisions/consultations/record-response";
import { outcomeOf } from "@/lib/server/platform/log";
import type { PublicConsultation, ResponseInput } from "@/lib/views/decisions/consultation";

export function listConsultations(): Promise<PublicConsultation[]> {
  return loadConsultations({});
}

export async function findConsultation(reference: string): Promise<PublicConsultation | null> {
  return (await loadConsultations({ reference }))[0] ?? null;
}

/** The one thing that the public can write. */
export function respondToConsultation(input: ResponseInput): Promise<Outcome<string>> {
  return outcomeOf(() => respond(input));
}
