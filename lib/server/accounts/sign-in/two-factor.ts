import { createOTP } from "@better-auth/utils/otp";
import { generateRandomString } from "better-auth/crypto";
import { z } from "zod";
import { defined, Refusal } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { Enrolment } from "@/lib/views/accounts/accounts";
import type { Actor } from "@/lib/workflow/roles";
import { findUser, whoIs } from "../people/find-user";
import { ownId } from "../people/own-id";
import { KEY_PURPOSE, newRecoveryCodes, withCode, type TypedCode } from "./codes";
import { confirmPassword, typedPassword } from "./passwords";
import { seal } from "./secrets";
import { endOtherSessions } from "./sessions";
import type { Visitor } from "./visitor";

const startSchema = z.object({ password: typedPassword });

/** Makes a key. Nothing changes at sign-in until a code shows that the authenticator has it. */
export async function startTwoFactor(actor: Actor, input: { password: string }, visitor: Visitor): Promise<Enrolment> {
  const { password } = validate(startSchema, input);
  const userId = ownId(actor);
  const user = await findUser(database(), userId);
  if (await database().password.count({ where: { userId } }))
    await confirmPassword(user, password, visitor, "password");
  const key = generateRandomString(32);
  const data = { userId, sealedKey: await seal(KEY_PURPOSE, key), confirmed: false, lastStep: 0, recoveryHashes: "" };
  await writeKeepingCache(async (transaction) => {
    if (await transaction.twoFactor.count({ where: { userId, confirmed: true } }))
      throw new Refusal("conflict", "Two-factor codes are on already. To change authenticator, turn them off first.");
    await transaction.twoFactor.upsert({ where: { userId }, create: data, update: data });
  });
  const uri = createOTP(key).url("Plumbline", user.email);
  return { uri, key: defined(new URL(uri).searchParams.get("secret"), "the key") };
}

/** Gives new recovery codes in place of any others. The first time, that turns two-factor codes on. */
export async function issueRecoveryCodes(actor: Actor, input: TypedCode, visitor: Visitor): Promise<string[]> {
  const user = await findUser(database(), ownId(actor));
  const where = { userId: user.id };
  return withCode(user, input, visitor, async (transaction) => {
    const { confirmed } = await transaction.twoFactor.findUniqueOrThrow({ where });
    const { codes, recoveryHashes } = newRecoveryCodes();
    await transaction.twoFactor.update({ where, data: { confirmed: true, recoveryHashes } });
    if (!confirmed) await endOtherSessions(transaction, user.id, visitor.cookie);
    const type = confirmed ? "user.recovery-codes-renewed" : "user.two-factor-started";
    await appendEvent(transaction, actor, { type, ...whoIs(user) });
    return codes;
  });
}

export async function removeTwoFactor(transaction: Transaction, actor: Actor, user: User): Promise<void> {
  const { count } = await transaction.twoFactor.deleteMany({ where: { userId: user.id, confirmed: true } });
  if (count > 0) await appendEvent(transaction, actor, { type: "user.two-factor-stopped", ...whoIs(user) });
}

export async function stopTwoFactor(actor: Actor, input: TypedCode, visitor: Visitor): Promise<void> {
  const user = await findUser(database(), ownId(actor));
  await withCode(user, input, visitor, (transaction) => removeTwoFactor(transaction, actor, user));
}
