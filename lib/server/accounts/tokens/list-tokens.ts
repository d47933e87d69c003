import { database } from "@/lib/server/platform/database/client";
import type { ApiToken, Prisma, User } from "@/lib/server/platform/database/generated/client";
import type { TokenView } from "@/lib/views/accounts/accounts";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { parseScopes, scopesOpenTo, type Scope } from "@/lib/workflow/token-scopes";
import { actorOf } from "../people/find-user";
import { DAY_MS, fromNow } from "../sign-in/instants";

type OwnedToken = ApiToken & { user: User };

const WARN_WITHIN_MS = 5 * DAY_MS;
/** An ended token stays in the lists for this long, and in the audit log for good. */
const LISTED_FOR_MS = 30 * DAY_MS;

const lastingPast = (instant: string): Prisma.ApiTokenWhereInput => ({
  OR: [{ expiresAt: null }, { expiresAt: { gt: instant } }],
});

export function inUse(): Prisma.ApiTokenWhereInput {
  return { revokedAt: null, ...lastingPast(fromNow()) };
}

/** Those of its scopes that its owner's roles allow today. */
export function scopesInForce({ scopes, user }: OwnedToken): Scope[] {
  return user.disabled ? [] : scopesOpenTo(actorOf(user)).filter((scope) => parseScopes(scopes).includes(scope));
}

function stateOf(token: OwnedToken): TokenView["state"] {
  const { revokedAt, expiresAt } = token;
  if (revokedAt) return "revoked";
  if (expiresAt && expiresAt <= fromNow()) return "expired";
  if (scopesInForce(token).length === 0) return "suspended";
  return expiresAt && expiresAt <= fromNow(WARN_WITHIN_MS) ? "expiring" : "active";
}

async function findTokens(where: Prisma.ApiTokenWhereInput): Promise<TokenView[]> {
  const since = fromNow(-LISTED_FOR_MS);
  const tokens = await database().apiToken.findMany({
    where: { AND: [where, lastingPast(since), { OR: [{ revokedAt: null }, { revokedAt: { gt: since } }] }] },
    include: { user: true },
    orderBy: { createdAt: "desc" },
  });
  return tokens.map((token) => {
    const { id, name, ending, expiresAt, usedAt, user } = token;
    const [inForce, state] = [scopesInForce(token), stateOf(token)];
    const scopes = inForce.length > 0 ? inForce : parseScopes(token.scopes);
    return { id, name, owner: user.name, ending, scopes, expiresAt, usedAt, state };
  });
}

export async function listFeedTokens(actor: Actor): Promise<TokenView[]> {
  authorise(actor, "administer");
  return findTokens({ OR: [{ scopes: { contains: "ticks" } }, { scopes: { contains: "stream" } }] });
}

export async function hasFeed(): Promise<boolean> {
  const where = { ...inUse(), scopes: { contains: "ticks" } };
  const tokens = await database().apiToken.findMany({ where, include: { user: true } });
  return tokens.some((token) => scopesInForce(token).includes("ticks"));
}

export const tokensOfUser = (userId: string): Promise<TokenView[]> => findTokens({ userId });
