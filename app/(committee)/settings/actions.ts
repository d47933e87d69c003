"use server";

import { invite, renewInvitation, withdrawInvitation } from "@/lib/server/accounts/people/invite";
import { issueReset, resetTwoFactor, unlinkProvider } from "@/lib/server/accounts/people/recover-account";
import { updateUser, type UserChange } from "@/lib/server/accounts/people/update-user";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { userAction, writeAction } from "@/lib/server/host/web/run-action";
import { setQuorum } from "@/lib/server/host/workspace/set-quorum";

export const inviteAction = writeAction(invite);
export const renewInvitationAction = writeAction(renewInvitation);
export const withdrawInvitationAction = writeAction(withdrawInvitation);

export const updateUserAction = writeAction((actor, input: UserChange) =>
  updateUser(actor, input, recountOpenProposals),
);

export const issueResetAction = userAction(issueReset);
export const resetTwoFactorAction = writeAction(resetTwoFactor);
export const unlinkProviderAction = writeAction(unlinkProvider);
export const setQuorumAction = writeAction(setQuorum);
