"use server";

import { after } from "next/server";
import type { Outcome } from "@/lib/core/problems";
import { acceptInvitation, readInvitation } from "@/lib/server/accounts/people/accept-invitation";
import { createFirstAdministrator, type FirstAdministrator } from "@/lib/server/accounts/people/create-user";
import type { Redemption } from "@/lib/server/accounts/people/links";
import { readReset, requestReset, resetPassword } from "@/lib/server/accounts/people/reset-password";
import type { TypedCode } from "@/lib/server/accounts/sign-in/codes";
import { endOwnSession } from "@/lib/server/accounts/sign-in/end-sessions";
import { currentVisitor, enter, writeCookie } from "@/lib/server/accounts/sign-in/session-cookie";
import type { Admission } from "@/lib/server/accounts/sign-in/sessions";
import { signInToSampleAccount, signInWithCode, signInWithPassword } from "@/lib/server/accounts/sign-in/sign-in";
import type { Visitor } from "@/lib/server/accounts/sign-in/visitor";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { outcomeOf } from "@/lib/server/platform/log";
import type { Entry, Invitee } from "@/lib/views/accounts/accounts";

function entering(signIn: (visitor: Visitor) => Promise<Admission>): Promise<Outcome<Entry>> {
  return outcomeOf(async () => enter(await signIn(await currentVisitor())));
}

export async function setUp(input: FirstAdministrator): Promise<Outcome<Entry>> {
  return entering(async (visitor) => {
    await createFirstAdministrator(input, visitor);
    return signInWithPassword(input, visitor);
  });
}

export async function signInToSample(accountId: string): Promise<Outcome<void>> {
  return outcomeOf(async () => void (await enter(await signInToSampleAccount(accountId, await currentVisitor()))));
}

export async function enterCodeAction(input: TypedCode): Promise<Outcome<Entry>> {
  return entering((visitor) => signInWithCode(input, visitor));
}

export async function signOut(): Promise<Outcome<void>> {
  return outcomeOf(async () => {
    await endOwnSession(await currentVisitor());
    await writeCookie("session", "", 0);
  });
}

export async function readInvitationAction(secret: string): Promise<Outcome<Invitee>> {
  return outcomeOf(() => readInvitation(secret));
}

export async function acceptInvitationAction(input: Redemption): Promise<Outcome<Entry>> {
  return entering((visitor) => acceptInvitation(input, visitor, recountOpenProposals));
}

export async function requestResetAction(input: { email: string }): Promise<Outcome<void>> {
  return outcomeOf(async () => {
    const mail = await requestReset(input, await currentVisitor());
    after(() => outcomeOf(mail));
  });
}

export async function readResetAction(secret: string): Promise<Outcome<{ email: string }>> {
  return outcomeOf(() => readReset(secret));
}

export async function resetPasswordAction(input: Redemption): Promise<Outcome<Entry>> {
  return entering((visitor) => resetPassword(input, visitor));
}
