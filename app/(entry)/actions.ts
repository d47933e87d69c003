"use server";

import type { Outcome } from "@/lib/core/problems";
import { endSession, startSampleSession, startSession } from "@/lib/server/auth/sessions";
import { outcomeOf } from "@/lib/server/log";
import { createFirstAdministrator, type FirstAdministrator } from "@/lib/server/users/create-user";

export async function setUp(input: FirstAdministrator): Promise<Outcome<void>> {
  return outcomeOf(async () => {
    await createFirstAdministrator(input);
    await startSession(input.email, input.password);
  });
}

export async function signInToSample(accountId: string): Promise<Outcome<void>> {
  return outcomeOf(() => startSampleSession(accountId));
}

export async function signOut(): Promise<Outcome<void>> {
  return outcomeOf(endSession);
}
