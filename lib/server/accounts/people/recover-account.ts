import { z } from "zod";
import { listed } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { Delivery } from "@/lib/views/accounts/accounts";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { credentialsOf, forgetAttempts, removeProviderLink } from "../sign-in/credentials";
import { DAY_MS } from "../sign-in/instants";
import { accountKey } from "../sign-in/limits";
import { endOtherSessions } from "../sign-in/sessions";
import { removeTwoFactor } from "../sign-in/two-factor";
import { emailField } from "./account-fields";
import { findUser, whoIs } from "./find-user";
import { deliverLink, newLink, type Link } from "./links";
import { listActive } from "./list-users";

// What an administrator does for somebody who cannot sign in.

const recoverySchema = z.object({ email: emailField, twoFactor: z.boolean() });

/** Not their own account, or an open session would be enough to replace its password and its codes. */
async function findColleague(actor: Actor, userId: string): Promise<User> {
  const id = validate(idField, userId);
  authorise(actor, "administer");
  if (id === actor.id)
    throw new Refusal("conflict", "Change your own under Your account, or ask another administrator.");
  return findUser(database(), id);
}

async function makeResetLink(actor: Actor, user: User): Promise<Link> {
  if (user.disabled) throw new Refusal("conflict", `${user.name} is deactivated. Reactivate the account first.`);
  const link = newLink("reset-password", DAY_MS);
  await writeKeepingCache(async (transaction) => {
    await transaction.passwordReset.deleteMany({ where: { userId: user.id } });
    await transaction.passwordReset.create({ data: { userId: user.id, ...link.stored } });
    await appendEvent(transaction, actor, { type: "user.reset-issued", ...whoIs(user) });
  });
  return link;
}

export async function issueReset(actor: Actor, userId: string): Promise<Delivery> {
  const user = await findColleague(actor, userId);
  return deliverLink(user.email, await makeResetLink(actor, user));
}

/** The lost phone may be signed in, so their sessions end too. */
export async function resetTwoFactor(actor: Actor, userId: string): Promise<void> {
  const user = await findColleague(actor, userId);
  const account = await accountKey(user.email);
  await writeKeepingCache(async (transaction) => {
    await removeTwoFactor(transaction, actor, user);
    await endOtherSessions(transaction, user.id);
    await forgetAttempts(transaction, "code", account);
  });
}

/** For when the provider knows them by a new subject. Their next sign-in there links by address again. */
export async function unlinkProvider(actor: Actor, userId: string): Promise<void> {
  const user = await findColleague(actor, userId);
  await writeKeepingCache(async (transaction) => {
    if (await removeProviderLink(transaction, user.id))
      await appendEvent(transaction, actor, { type: "user.provider-unlinked", ...whoIs(user) });
  });
}

/** For the command line. The link is never mailed, since mail may be what has failed. */
export async function recoverAccount(
  actor: Actor,
  input: z.input<typeof recoverySchema>,
): Promise<{ link: string; expiresAt: string; needsCode: boolean }> {
  const { email, twoFactor } = validate(recoverySchema, input);
  authorise(actor, "administer");
  const user = await database().user.findUnique({ where: { email } });
  if (!user) {
    const known = (await listActive("administrator")).map((person) => person.email);
    const fix = known.length > 0 ? `Administrators here: ${listed(known)}.` : "Serve the workspace to make the first.";
    throw new Refusal("not-found", `${email} has no account. ${fix}`);
  }
  const { url, stored } = await makeResetLink(actor, user);
  if (twoFactor) await resetTwoFactor(actor, user.id);
  const needsCode = (await credentialsOf(user.id)).recoveryCodesLeft !== null;
  return { link: url, expiresAt: stored.expiresAt, needsCode };
}
