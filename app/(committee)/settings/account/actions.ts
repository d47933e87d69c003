"use server";

import type { Outcome } from "@/lib/core/problems";
import type { TypedCode } from "@/lib/server/accounts/sign-in/codes";
import { revokeSessions, type Revocation } from "@/lib/server/accounts/sign-in/end-sessions";
import { changePassword, type PasswordChange } from "@/lib/server/accounts/sign-in/passwords";
import { currentVisitor, enter } from "@/lib/server/accounts/sign-in/session-cookie";
import { issueRecoveryCodes, startTwoFactor, stopTwoFactor } from "@/lib/server/accounts/sign-in/two-factor";
import { createToken, revokeToken } from "@/lib/server/accounts/tokens/manage-tokens";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";
import type { Enrolment, NewToken } from "@/lib/views/accounts/accounts";

export async function changePasswordAction(input: PasswordChange): Promise<Outcome<void>> {
  return runWrite(async (actor) => {
    await enter({ secret: await changePassword(actor, input, await currentVisitor()), needsCode: false });
  });
}

export async function startTwoFactorAction(input: { password: string }): Promise<Outcome<Enrolment>> {
  return runAsUser(async (actor) => startTwoFactor(actor, input, await currentVisitor()));
}

/** The page is not drawn again, since that would take away the dialog that shows them. */
export async function issueRecoveryCodesAction(input: TypedCode): Promise<Outcome<string[]>> {
  return runAsUser(async (actor) => issueRecoveryCodes(actor, input, await currentVisitor()));
}

export async function stopTwoFactorAction(input: TypedCode): Promise<Outcome<void>> {
  return runWrite(async (actor) => stopTwoFactor(actor, input, await currentVisitor()));
}

export async function revokeSessionsAction(input: Revocation): Promise<Outcome<void>> {
  return runWrite(async (actor) => revokeSessions(actor, input, await currentVisitor()));
}

export async function createTokenAction(input: NewToken): Promise<Outcome<string>> {
  return runWrite((actor) => createToken(actor, input));
}

export async function revokeTokenAction(tokenId: string): Promise<Outcome<void>> {
  return runWrite((actor) => revokeToken(actor, tokenId));
}
