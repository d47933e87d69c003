import { sha256 } from "@/lib/core/hash";
import { getWorkspace, workspaceOrigin } from "@/lib/server/platform/workspace/workspace-row";
import type { Person } from "@/lib/views/accounts/people";
import { allPeople } from "../people/list-users";

export const SAMPLE_EMAIL_DOMAIN = "@sample.invalid";

/** Made from the workspace's own secret, so that no password is the same in two samples. */
export async function samplePassword(): Promise<string> {
  return sha256(`sample ${(await workspaceOrigin()).authSecret}`);
}

/** The accounts that take one click. A real workspace has none. */
export async function listSampleAccounts(): Promise<Person[]> {
  if (!(await getWorkspace()).sample) return [];
  return (await allPeople()).filter(({ email, disabled }) => email.endsWith(SAMPLE_EMAIL_DOMAIN) && !disabled);
}
