import { refresh } from "next/cache";
import type { Outcome } from "@/lib/core/problems";
import { requireUser } from "@/lib/server/accounts/sign-in/current-user";
import { showing } from "@/lib/server/market/versions/shown-version";
import { outcomeOf } from "@/lib/server/platform/log";
import type { ShownVersion } from "@/lib/views/market/shown-version";
import type { Actor } from "@/lib/workflow/roles";

/** Runs an operation as whoever is signed in. The operation itself decides whether they may. */
export function runAsUser<Result>(operation: (actor: Actor) => Promise<Result>): Promise<Outcome<Result>> {
  return outcomeOf(async () => operation(await requireUser()));
}

/** The same for a preview, which reads the version of the data that pages show. */
export function runPreview<Result>(
  operation: (actor: Actor, version: ShownVersion) => Promise<Result>,
): Promise<Outcome<Result>> {
  return runAsUser((actor) => showing((version) => operation(actor, version)));
}

/** The same for a write, after which the page is drawn again. */
export async function runWrite<Result>(operation: (actor: Actor) => Promise<Result>): Promise<Outcome<Result>> {
  const outcome = await runAsUser(operation);
  if (outcome.ok) refresh();
  return outcome;
}
