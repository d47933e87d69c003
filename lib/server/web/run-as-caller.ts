import { headers } from "next/headers";
import type { Outcome } from "@/lib/core/problems";
import type { Actor } from "@/lib/workflow/roles";
import type { Scope } from "@/lib/workflow/token-scopes";
import { requireUser } from "../auth/current-user";
import { outcomeOf } from "../log";
import { isBearer, tokenActor } from "../tokens/token-actor";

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
