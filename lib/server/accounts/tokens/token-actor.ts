import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { outcomeOf } from "@/lib/server/platform/log";
import type { Actor } from "@/lib/workflow/roles";
import { covers, parseScopes, SCOPE_RULES, type Scope } from "@/lib/workflow/token-scopes";
import { actorOf } from "../people/find-user";
import { fromNow, MINUTE_MS } from "../sign-in/instants";
import { inUse, scopesInForce } from "./list-tokens";

const NOTE_USE_EVERY_MS = 5 * MINUTE_MS;

export function isBearer(authorization: string | null): boolean {
  return /^Bearer(\s|$)/i.test(authorization ?? "");
}

/** Who an `Authorization` header speaks for: its token's owner, held to what its scopes and their roles both allow. */
export async function tokenActor(authorization: string | null, wanted: Scope): Promise<Actor> {
  const secret = /^Bearer\s+(\S+)$/i.exec(authorization ?? "")?.[1];
  if (!secret) throw new Refusal("signed-out", "Send a token in the header Authorization: Bearer TOKEN.");
  const token = await database().apiToken.findFirst({
    where: { hash: sha256(secret), ...inUse(), user: { disabled: false } },
    include: { user: true },
  });
  if (!token)
    throw new Refusal(
      "signed-out",
      "That token is unknown, expired or revoked, or its owner is deactivated. Make a new one under Settings.",
    );
  const { id, name, usedAt, user } = token;
  const scopes = scopesInForce(token);
  if (!covers(scopes, wanted)) {
    const lack = covers(parseScopes(token.scopes), wanted) ? "owner no longer has a role for" : "scopes do not include";
    throw new Refusal("forbidden", `This token's ${lack} “${SCOPE_RULES[wanted].name}”. Use another token.`);
  }
  // A failure to note it is no reason to refuse a read.
  if (!usedAt || usedAt < fromNow(-NOTE_USE_EVERY_MS))
    await outcomeOf(() =>
      writeKeepingCache((transaction) => transaction.apiToken.update({ where: { id }, data: { usedAt: fromNow() } })),
    );
  const limitedTo = scopes.flatMap((scope) => SCOPE_RULES[scope].grants);
  return { ...actorOf(user), name: `${user.name} (token “${name}”)`, limitedTo };
}
