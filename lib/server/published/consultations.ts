import type { Outcome } from "@/lib/core/problems";
import type { PublicConsultation, ResponseInput } from "@/lib/views/consultation";
import { loadConsultations } from "../consultations/consultation-records";
import { respond } from "../consultations/record-response";
import { outcomeOf } from "../log";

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
