"use server";

import type { Outcome } from "@/lib/core/problems";
import { invite, renewInvitation, withdrawInvitation } from "@/lib/server/accounts/people/invite";
import { issueReset, resetTwoFactor, unlinkProvider } from "@/lib/server/accounts/people/recover-account";
import { updateUser, type UserChange } from "@/lib/server/accounts/people/update-user";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";
import { setQuorum } from "@/lib/server/host/workspace/set-quorum";
import type { Delivery, Invitee } from "@/lib/views/accounts/accounts";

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
  return runWrite((actor) => updateUser(actor, input, recountOpenProposals));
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
