"use server";

import type { Outcome } from "@/lib/core/problems";
import { changePassword, type PasswordChange } from "@/lib/server/auth/sessions";
import { createUser, type NewUser } from "@/lib/server/users/create-user";
import { updateUser, type UserChange } from "@/lib/server/users/update-user";
import { runAsUser, runWrite } from "@/lib/server/web/run-action";
import { setQuorum } from "@/lib/server/workspace/set-quorum";
import type { Actor } from "@/lib/workflow/roles";

export async function addUserAction(input: NewUser): Promise<Outcome<Actor>> {
  return runWrite((actor) => createUser(actor, input));
}

export async function updateUserAction(input: UserChange): Promise<Outcome<void>> {
  return runWrite((actor) => updateUser(actor, input));
}

export async function setQuorumAction(input: { quorum: number }): Promise<Outcome<void>> {
  return runWrite((actor) => setQuorum(actor, input));
}

export async function changePasswordAction(input: PasswordChange): Promise<Outcome<void>> {
  return runAsUser((actor) => changePassword(actor, input));
}
