"use server";

import { revokeSessions } from "@/lib/server/accounts/sign-in/end-sessions";
import { changePassword, type PasswordChange } from "@/lib/server/accounts/sign-in/passwords";
import { currentVisitor, enter } from "@/lib/server/accounts/sign-in/session-cookie";
import { issueRecoveryCodes, startTwoFactor, stopTwoFactor } from "@/lib/server/accounts/sign-in/two-factor";
import type { Visitor } from "@/lib/server/accounts/sign-in/visitor";
import { createToken, revokeToken } from "@/lib/server/accounts/tokens/manage-tokens";
import { userAction, writeAction } from "@/lib/server/host/web/run-action";
import type { Actor } from "@/lib/workflow/roles";

function withVisitor<Input, Result>(operation: (actor: Actor, input: Input, visitor: Visitor) => Promise<Result>) {
  return async (actor: Actor, input: Input) => operation(actor, input, await currentVisitor());
}

export const changePasswordAction = writeAction(async (actor, input: PasswordChange) => {
  await enter({ secret: await changePassword(actor, input, await currentVisitor()), needsCode: false });
});

export const startTwoFactorAction = userAction(withVisitor(startTwoFactor));

/** The page is not drawn again, since that would take away the dialog that shows them. */
export const issueRecoveryCodesAction = userAction(withVisitor(issueRecoveryCodes));
export const stopTwoFactorAction = writeAction(withVisitor(stopTwoFactor));
export const revokeSessionsAction = writeAction(withVisitor(revokeSessions));
export const createTokenAction = writeAction(createToken);
export const revokeTokenAction = writeAction(revokeToken);
