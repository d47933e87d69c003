import { sha256 } from "@/lib/core/hash";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import type { AccountView } from "@/lib/views/accounts/accounts";
import type { SignInMethod } from "@/lib/workflow/events/accounts";
import { hashesIn } from "./codes";
import { unexpired } from "./sessions";

type Credentials = Pick<AccountView, "hasPassword" | "recoveryCodesLeft" | "issuer" | "sessions">;

/** `cookie` tells which of the sessions is the visitor's own. */
export async function credentialsOf(userId: string, cookie = ""): Promise<Credentials> {
  const where = { userId };
  const twoFactor = await database().twoFactor.findFirst({ where: { userId, confirmed: true } });
  const sessions = await database().session.findMany({
    where: { userId, needsCode: false, ...unexpired() },
    omit: { userId: true, needsCode: true },
    orderBy: { createdAt: "desc" },
  });
  return {
    hasPassword: (await database().password.count({ where })) > 0,
    recoveryCodesLeft: twoFactor && hashesIn(twoFactor).length,
    issuer: (await database().providerIdentity.findUnique({ where }))?.issuer ?? null,
    sessions: sessions.map(({ hash, method, ...session }) => ({
      ...session,
      method: method as SignInMethod,
      current: hash === sha256(cookie),
    })),
  };
}

export async function storeFirstPassword(transaction: Transaction, userId: string, hash: string): Promise<void> {
  await transaction.password.create({ data: { userId, hash } });
}

/** Lets somebody whom an administrator has helped try again at once. */
export async function forgetAttempts(
  transaction: Transaction,
  kind: "password" | "code",
  account: string,
): Promise<void> {
  await transaction.attempt.deleteMany({ where: { kind, account } });
}

/** With the sessions that it opened. False if there was no link. */
export async function removeProviderLink(transaction: Transaction, userId: string): Promise<boolean> {
  await transaction.session.deleteMany({ where: { userId, method: "provider" } });
  return (await transaction.providerIdentity.deleteMany({ where: { userId } })).count > 0;
}
