import { createFirstAdministrator, createUser } from "@/lib/server/accounts/people/create-user";
import { SAMPLE_EMAIL_DOMAIN, samplePassword } from "@/lib/server/accounts/sign-in/sample-accounts";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { setupCode } from "@/lib/server/platform/settings";
import type { Actor, Role } from "@/lib/workflow/roles";
import { SAMPLE_ACCOUNTS } from "./story";

export type Committee = Record<keyof typeof SAMPLE_ACCOUNTS, Actor>;

export async function createCommittee(): Promise<Committee> {
  const password = await samplePassword();
  const account = (key: keyof Committee): { name: string; email: string; password: string } => ({
    name: SAMPLE_ACCOUNTS[key],
    email: key + SAMPLE_EMAIL_DOMAIN,
    password,
  });
  const administrator = await createFirstAdministrator({ ...account("administrator"), code: setupCode() ?? "" });
  const add = (key: keyof Committee, role: Role): Promise<Actor> =>
    createUser(administrator, { ...account(key), roles: [role] }, recountOpenProposals);
  return {
    administrator,
    analyst: await add("analyst", "analyst"),
    chair: await add("chair", "member"),
    member2: await add("member2", "member"),
    member3: await add("member3", "member"),
    publisher: await add("publisher", "publisher"),
    auditor: await add("auditor", "auditor"),
  };
}
