"use server";

import type { Outcome } from "@/lib/core/problems";
import { invite, renewInvitation, withdrawInvitation } from "@/lib/server/users/invite";
import { issueReset, resetTwoFactor, unlinkProvider } from "@/lib/server/users/recover-account";
import { updateUser, type UserChange } from "@/lib/server/users/update-user";
import { runAsUser, runWrite } from "@/lib/server/web/run-action";
import { setQuorum } from "@/lib/server/workspace/set-quorum";
import type { Delivery, Invitee } from "@/lib/views/accounts";

export async function inviteAction(input: Invitee): Promise<Outcome<Delivery>> {
  return runWrite((actor) => invite(actor, input));
}

export async function renewInvitationAction(id: string): Promise<Outcome<Delivery>> {
  return runWrite((actor) => renewInvitation(actor, id));
}

export async function withdrawInvitationAction(id: string): Promise<Outcome<void>> {
  return runWrite((actor) => withdrawInvitation(actor, id));
}

export async function updateUserAction(input: UserChange): Promise<Outcome<void>> {
  return runWrite((actor) => updateUser(actor, input));
}

export async function issueResetAction(userId: string): Promise<Outcome<Delivery>> {
  return runAsUser((actor) => issueReset(actor, userId));
}

export async function resetTwoFactorAction(userId: string): Promise<Outcome<void>> {
  return runWrite((actor) => resetTwoFactor(actor, userId));
}

export async function unlinkProviderAction(userId: string): Promise<Outcome<void>> {
  return runWrite((actor) => unlinkProvider(actor, userId));
}

export async function setQuorumAction(input: { quorum: number }): Promise<Outcome<void>> {
  return runWrite((actor) => setQuorum(actor, input));
}
