import { hashPassword } from "better-auth/crypto";
import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { log } from "@/lib/server/platform/log";
import { isMailSet } from "@/lib/server/platform/mail/mail-settings";
import { validate } from "@/lib/server/platform/validate";
import { forgetAttempts } from "../sign-in/credentials";
import { fromNow, HOUR_MS } from "../sign-in/instants";
import { accountKey, countAttempt } from "../sign-in/limits";
import { setPassword } from "../sign-in/passwords";
import { admit, type Admission } from "../sign-in/sessions";
import { A_VISITOR, type Visitor } from "../sign-in/visitor";
import { emailField } from "./account-fields";
import { whoIs } from "./find-user";
import { mailLink, newLink, redemptionSchema, secretField, type Redemption } from "./links";

const requestSchema = z.object({ email: emailField });

/** Somebody who has only single sign-on cannot give themselves a way round it. */
async function mailReset(email: string, { address }: Visitor): Promise<void> {
  const link = newLink("reset-password", HOUR_MS);
  const isMade = await writeKeepingCache(async (transaction) => {
    const user = await transaction.user.findFirst({ where: { email, disabled: false, password: { isNot: null } } });
    if (!user) return false;
    await transaction.passwordReset.deleteMany({ where: { expiresAt: { lte: fromNow() } } });
    await transaction.passwordReset.create({ data: { userId: user.id, ...link.stored } });
    await appendEvent(transaction, A_VISITOR, { type: "user.reset-requested", ...whoIs(user), address });
    return true;
  });
  if (isMade) await mailLink(email, link).catch(() => log.warn("A password link could not be mailed"));
}

/** Gives the work to do after answering. Nothing before it looks for the account, so the answer is the same without one. */
export async function requestReset(input: { email: string }, visitor: Visitor): Promise<() => Promise<void>> {
  const { email } = validate(requestSchema, input);
  if (!isMailSet()) throw new Refusal("conflict", "This workspace sends no email. Ask an administrator for a link.");
  await countAttempt("reset", email, visitor);
  return () => mailReset(email, visitor);
}

async function ownerOf(reader: Reader, secret: string): Promise<User> {
  const resets = { some: { hash: sha256(secret), expiresAt: { gt: fromNow() } } };
  const user = await reader.user.findFirst({ where: { resets, disabled: false } });
  if (user) return user;
  throw new Refusal("not-found", "This link has expired, or has been used or replaced. Ask for a new one.");
}

export async function readReset(secret: string): Promise<{ email: string }> {
  const { email } = await ownerOf(database(), validate(secretField, secret));
  return { email };
}

/** It ends every session and lifts a lock on the password. Two-factor codes stay as they are. */
export async function resetPassword(input: Redemption, visitor: Visitor): Promise<Admission> {
  const { secret, password } = validate(redemptionSchema, input);
  const account = await accountKey((await ownerOf(database(), secret)).email);
  const hash = await hashPassword(password);
  return writeKeepingCache(async (transaction) => {
    const user = await ownerOf(transaction, secret);
    await setPassword(transaction, user, hash);
    await forgetAttempts(transaction, "password", account);
    return admit(transaction, user, "password", visitor);
  });
}
