import { createOTP } from "@better-auth/utils/otp";
import { constantTimeEqual, generateRandomString } from "better-auth/crypto";
import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { Factor } from "@/lib/workflow/events/accounts";
import { limitedGuess } from "./limits";
import { unseal } from "./secrets";
import type { Visitor } from "./visitor";

export const KEY_PURPOSE = "two-factor keys";
const STEP_MS = 30_000;
const RECOVERY_CODES = 10;

const plain = (code: string): string => code.replace(/[\s-]/g, "").toLowerCase();
const schema = z.object({
  code: z.string().overwrite(plain).min(1, "Enter the code.").max(40, "That is too long for a code."),
});

export type TypedCode = z.input<typeof schema>;

export function hashesIn({ recoveryHashes }: { recoveryHashes: string }): string[] {
  return recoveryHashes.split(",").filter(Boolean);
}

/** Sixteen letters each, which is 75 bits. */
export function newRecoveryCodes(): { codes: string[]; recoveryHashes: string } {
  const codes = Array.from({ length: RECOVERY_CODES }, () =>
    generateRandomString(16, "a-z").replace(/.{4}(?!$)/g, "$&-"),
  );
  return { codes, recoveryHashes: codes.map((code) => sha256(plain(code))).join() };
}

/** RFC 6238, allowing a step either way for a phone's clock. */
async function stepOf(code: string, key: string): Promise<number | null> {
  const now = Math.floor(Date.now() / STEP_MS);
  for (const step of [now + 1, now, now - 1]) if (constantTimeEqual(code, await createOTP(key).hotp(step))) return step;
  return null;
}

/** Spends a code from the authenticator, or a recovery code, in one transaction with what it allows. */
export async function withCode<Result>(
  { id: userId, email }: User,
  input: TypedCode,
  visitor: Visitor,
  allowed: (transaction: Transaction, factor: Factor) => Promise<Result>,
): Promise<Result> {
  const { code } = validate(schema, input);
  const found = await database().twoFactor.findUnique({ where: { userId } });
  if (!found) throw new Refusal("conflict", "Two-factor codes are off for this account. Reload the page.");
  const step = await stepOf(code, await unseal(KEY_PURPOSE, found.sealedKey));
  const done = await limitedGuess("code", email, visitor, () =>
    writeKeepingCache(async (transaction) => {
      const stored = await transaction.twoFactor.findFirst({ where: { userId, sealedKey: found.sealedKey } });
      if (!stored) return null;
      const isFresh = step !== null && step > stored.lastStep;
      const unused = hashesIn(stored).filter((hash) => hash !== sha256(code));
      if (!isFresh && unused.length === hashesIn(stored).length) return null;
      const data = isFresh ? { lastStep: step } : { recoveryHashes: unused.join() };
      await transaction.twoFactor.update({ where: { userId }, data });
      return { result: await allowed(transaction, isFresh ? "code" : "recovery-code") };
    }),
  );
  if (done) return done.result;
  const message = "That code is wrong, or has been used. Enter the next one that your authenticator shows.";
  throw new Refusal("bad-input", message, { field: "code" });
}
