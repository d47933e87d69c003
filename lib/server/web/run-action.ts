import { refresh } from "next/cache";
import type { Outcome } from "@/lib/core/problems";
import type { Actor } from "@/lib/workflow/roles";
import { requireUser } from "../auth/current-user";
import { outcomeOf } from "../log";

/** Runs an operation as whoever is signed in. The operation itself decides whether they may. */
export function runAsUser<Result>(operation: (actor: Actor) => Promise<Result>): Promise<Outcome<Result>> {
  return outcomeOf(async () => operation(await requireUser()));
}

/** The same for a write, after which the page is drawn again. */
export async function runWrite<Result>(operation: (actor: Actor) => Promise<Result>): Promise<Outcome<Result>> {
  const outcome = await runAsUser(operation);
  if (outcome.ok) refresh();
  return outcome;
}
