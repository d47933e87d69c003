import { isAPIError } from "better-auth/api";
import { headers } from "next/headers";
import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import type { Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { write } from "../database/write";
import { passwordField } from "../users/account-fields";
import { validate } from "../validate";
import { getAuth } from "./auth";
import { listSampleAccounts, samplePassword } from "./sample-accounts";

/** Only for a password that the server has just set or made. Typed ones go through the rate-limited route. */
export async function startSession(email: string, password: string): Promise<void> {
  await (await getAuth()).api.signInEmail({ body: { email: email.trim(), password }, headers: await headers() });
}

export async function startSampleSession(accountId: string): Promise<void> {
  const account = (await listSampleAccounts()).find(({ id }) => id === accountId);
  if (!account) throw new Refusal("forbidden", "Only the sample's own accounts sign in with one click.");
  await startSession(account.email, await samplePassword());
}

export async function endSession(): Promise<void> {
  await (await getAuth()).api.signOut({ headers: await headers() });
}

const passwordChange = z.object({ currentPassword: z.string(), newPassword: passwordField });

export type PasswordChange = z.input<typeof passwordChange>;

export async function changePassword(actor: Actor, input: PasswordChange): Promise<void> {
  const body = { ...validate(passwordChange, input), revokeOtherSessions: true };
  try {
    await (await getAuth()).api.changePassword({ body, headers: await headers() });
  } catch (error) {
    if (!isAPIError(error)) throw error;
    throw new Refusal("bad-input", "That is not your present password. Type it again.", { field: "currentPassword" });
  }
  await write((transaction) =>
    appendEvent(transaction, actor, { type: "user.password-set", userId: actor.id ?? "", name: actor.name }),
  );
}
