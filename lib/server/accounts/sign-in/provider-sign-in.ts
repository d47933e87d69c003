import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { write } from "@/lib/server/platform/database/write";
import { insertUser } from "../people/create-user";
import { actorOf, findUser, userWith, whoIs, type RecountVotes } from "../people/find-user";
import { openInvitation } from "../people/open-links";
import { providerRefusal, type Identity } from "./provider-client";
import { admit, type Admission } from "./sessions";
import type { Visitor } from "./visitor";

async function notYetLinked(transaction: Transaction, email: string, issuer: string): Promise<User | null> {
  const user = await userWith({ email }, transaction);
  return user && !(await transaction.providerIdentity.count({ where: { userId: user.id, issuer } })) ? user : null;
}

/** The address finds an account once. From then on the subject does, so an address given to someone new opens nothing. */
async function link(
  transaction: Transaction,
  { issuer, subject, email }: Identity,
): Promise<{ user: User; isNew: boolean }> {
  if (!email) throw providerRefusal("unverified");
  const invitation = await openInvitation(transaction, email);
  const user = invitation
    ? await insertUser(transaction, null, invitation, null)
    : await notYetLinked(transaction, email, issuer);
  if (!user) throw providerRefusal("unknown");
  const data = { userId: user.id, issuer, subject };
  await transaction.providerIdentity.upsert({ where: { userId: user.id }, create: data, update: data });
  await appendEvent(transaction, actorOf(user), { type: "user.provider-linked", ...whoIs(user), issuer, subject });
  return { user, isNew: invitation !== null };
}

/** The provider says only who somebody is. Their roles are their account's, or their invitation's. */
export async function signInWithProvider(
  identity: Identity,
  visitor: Visitor,
  recount: RecountVotes,
): Promise<Admission> {
  const { issuer, subject } = identity;
  const { user, isNew, admission } = await write(async (transaction) => {
    const known = await transaction.providerIdentity.findFirst({ where: { issuer, subject } });
    const found = known
      ? { user: await findUser(transaction, known.userId), isNew: false }
      : await link(transaction, identity);
    if (found.user.disabled) throw providerRefusal("unknown");
    return { ...found, admission: await admit(transaction, found.user, "provider", visitor) };
  });
  if (isNew) await recount(actorOf(user));
  return admission;
}
