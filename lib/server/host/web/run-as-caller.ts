import { headers } from "next/headers";
import type { Outcome } from "@/lib/core/problems";
import { requireUser } from "@/lib/server/accounts/sign-in/current-user";
import { isBearer, tokenActor } from "@/lib/server/accounts/tokens/token-actor";
import { outcomeOf } from "@/lib/server/platform/log";
import type { Actor } from "@/lib/workflow/roles";
import type { Scope } from "@/lib/workflow/token-scopes";

/** For a route that also takes API tokens of one scope. A request that sends a token is judged by that alone. */
export function runAsCaller<Result>(
  scope: Scope,
  operation: (actor: Actor) => Promise<Result>,
): Promise<Outcome<Result>> {
  return outcomeOf(async () => {
    const authorization = (await headers()).get("authorization");
    return operation(await (isBearer(authorization) ? tokenActor(authorization, scope) : requireUser()));
  });
}
