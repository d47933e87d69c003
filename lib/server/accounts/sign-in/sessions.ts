import { randomUUID } from "node:crypto";
import { sha256 } from "@/lib/core/hash";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import type { Factor, SignInMethod } from "@/lib/workflow/events/accounts";
import type { Actor } from "@/lib/workflow/roles";
import { actorOf, whoIs } from "../people/find-user";
import { fromNow, HOUR_MS, MINUTE_MS } from "./instants";
import { newSecret } from "./secrets";
import { sessionLimits } from "./sign-in-settings";
import type { Visitor } from "./visitor";

export interface Admission {
  /** For the cookie. Only its hash is stored. */
  secret: string;
  needsCode: boolean;
}

export interface LiveSession {
  id: string;
  activeAt: string;
  actor: Actor;
}

/** Worked out at each check, so that a shorter setting holds for those who are signed in already. */
export function unexpired(): Record<"createdAt" | "activeAt", { gt: string }> {
  const { idleMinutes, hours } = sessionLimits();
  return { createdAt: { gt: fromNow(-hours * HOUR_MS) }, activeAt: { gt: fromNow(-idleMinutes * MINUTE_MS) } };
}

/** Starts a session in place of the visitor's last. Without a `factor`, an account that has one must still give it. */
export async function admit(
  transaction: Transaction,
  user: Pick<User, "id" | "name" | "roles">,
  method: SignInMethod,
  { address, browser, cookie = "" }: Visitor,
  factor: Factor | null = null,
): Promise<Admission> {
  const [secret, userId, now] = [newSecret(), user.id, fromNow()];
  const needsCode = !factor && (await transaction.twoFactor.count({ where: { userId, confirmed: true } })) > 0;
  await transaction.session.deleteMany({ where: { OR: [{ hash: sha256(cookie) }, { NOT: unexpired() }] } });
  await transaction.session.create({
    data: {
      id: randomUUID(),
      hash: sha256(secret),
      userId,
      method,
      needsCode,
      address,
      browser,
      createdAt: now,
      activeAt: now,
    },
  });
  // In the sample anybody may be anybody, so there is nothing to record.
  if (!needsCode && method !== "sample")
    await appendEvent(transaction, actorOf(user), { type: "user.signed-in", ...whoIs(user), method, factor, address });
  return { secret, needsCode };
}

/** Every request asks this, so it is one query, where Prisma's own join would be two. */
export async function findSession(cookie: string | undefined): Promise<LiveSession | null> {
  if (!cookie) return null;
  const { createdAt, activeAt } = unexpired();
  const [row] = await database().$queryRaw<Record<"sessionId" | "activeAt" | "id" | "name" | "roles", string>[]>`
    SELECT s."id" AS "sessionId", s."activeAt", u."id", u."name", u."roles"
    FROM "Session" s JOIN "User" u ON u."id" = s."userId"
    WHERE s."hash" = ${sha256(cookie)} AND NOT s."needsCode" AND NOT u."disabled"
      AND s."createdAt" > ${createdAt.gt} AND s."activeAt" > ${activeAt.gt}`;
  return row ? { id: row.sessionId, activeAt: row.activeAt, actor: actorOf(row) } : null;
}

/** Puts off the idle expiry. It writes once in five minutes, or in a tenth of a short limit. */
export async function noteActivity({ id, activeAt }: LiveSession): Promise<void> {
  if (activeAt > fromNow(-Math.min(5, sessionLimits().idleMinutes / 10) * MINUTE_MS)) return;
  await writeKeepingCache((transaction) =>
    transaction.session.updateMany({ where: { id }, data: { activeAt: fromNow() } }),
  );
}

/** Ends all of an account's sessions but the visitor's own, if that is one. */
export async function endOtherSessions(transaction: Transaction, userId: string, cookie = ""): Promise<void> {
  await transaction.session.deleteMany({ where: { userId, hash: { not: sha256(cookie) } } });
}
