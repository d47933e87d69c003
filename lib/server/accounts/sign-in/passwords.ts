import { hashPassword, verifyPassword } from "better-auth/crypto";
import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { Actor } from "@/lib/workflow/roles";
import { passwordField } from "../people/account-fields";
import { actorOf, findUser, whoIs } from "../people/find-user";
import { revokeResetLinks } from "../people/open-links";
import { ownId } from "../people/own-id";
import { limitedGuess } from "./limits";
import { newSecret } from "./secrets";
import { endOtherSessions } from "./sessions";
import type { Visitor } from "./visitor";

export const typedPassword = z.string("Enter your password.").max(1000, "That is too long for a password.");

const changeSchema = z.object({ currentPassword: typedPassword, newPassword: passwordField });

export type PasswordChange = z.input<typeof changeSchema>;

/** The stored password that a typed one matches. It is as slow where there is no account. */
export function matchPassword(
  email: string,
  password: string,
  visitor: Visitor,
): Promise<{ userId: string; hash: string } | null> {
  return limitedGuess("password", email, visitor, async () => {
    const stored = await database().password.findFirst({ where: { user: { email } } });
    if (stored) return (await verifyPassword({ hash: stored.hash, password })) ? stored : null;
    await hashPassword(password);
    return null;
  });
}

export async function confirmPassword(
  { email }: User,
  password: string,
  visitor: Visitor,
  field: string,
): Promise<void> {
  if (!(await matchPassword(email, password, visitor)))
    throw new Refusal("bad-input", "That is not your current password. Type it again.", { field });
}

/** Whatever was opened with the old password ends, but for the session in `cookie`. */
export async function setPassword(transaction: Transaction, user: User, hash: string, cookie?: string): Promise<void> {
  const userId = user.id;
  await transaction.password.upsert({ where: { userId }, create: { userId, hash }, update: { hash } });
  await revokeResetLinks(transaction, userId);
  await endOtherSessions(transaction, userId, cookie);
  await appendEvent(transaction, actorOf(user), { type: "user.password-set", ...whoIs(user) });
}

/** Gives the session a new secret, so that a copy of the old cookie ends too. */
export async function changePassword(actor: Actor, input: PasswordChange, visitor: Visitor): Promise<string> {
  const { currentPassword, newPassword } = validate(changeSchema, input);
  const user = await findUser(database(), ownId(actor));
  await confirmPassword(user, currentPassword, visitor, "currentPassword");
  const [hash, secret] = [await hashPassword(newPassword), newSecret()];
  await writeKeepingCache(async (transaction) => {
    await setPassword(transaction, user, hash, visitor.cookie);
    await transaction.session.updateMany({ where: { userId: user.id }, data: { hash: sha256(secret) } });
  });
  return secret;
}
