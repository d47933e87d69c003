import { refresh } from "next/cache";
import type { Outcome } from "@/lib/core/problems";
import { requireUser } from "@/lib/server/accounts/sign-in/current-user";
import { showing } from "@/lib/server/market/versions/shown-version";
import type { JobInput } from "@/lib/server/platform/jobs/job-kinds";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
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

type Operation<Input, Result> = (actor: Actor, input: Input) => Promise<Result>;
type ServerAction<Input, Result> = (input: Input) => Promise<Outcome<Result>>;

/** An action is a public route, so it passes on one input and never the further arguments that a client may send. */
function actionsRunBy(run: typeof runAsUser) {
  return <Input, Result>(operation: Operation<Input, Result>): ServerAction<Input, Result> =>
    async (input) =>
      run((actor) => operation(actor, input));
}

export const userAction = actionsRunBy(runAsUser);
export const previewAction = actionsRunBy(runPreview);
export const writeAction = actionsRunBy(runWrite);

/** Queues a job of one kind, whatever kind the input names, and gives the id to follow it by. */
export function jobAction<Kind extends JobInput["kind"]>(
  kind: Kind,
): ServerAction<Omit<Extract<JobInput, { kind: Kind }>, "kind">, string> {
  return userAction((actor, input) => queueJob(actor, { ...input, kind } as JobInput));
}
