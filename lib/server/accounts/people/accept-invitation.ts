import { hashPassword } from "better-auth/crypto";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Invitation } from "@/lib/server/platform/database/generated/client";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { Invitee } from "@/lib/views/accounts/accounts";
import { fromNow } from "../sign-in/instants";
import { admit, type Admission } from "../sign-in/sessions";
import type { Visitor } from "../sign-in/visitor";
import { insertUser } from "./create-user";
import { actorOf, type RecountVotes } from "./find-user";
import { inviteeOf } from "./invite";
import { redemptionSchema, secretField, type Redemption } from "./links";

async function findOpen(reader: Reader, secret: string): Promise<Invitation> {
  const found = await reader.invitation.findFirst({ where: { hash: sha256(secret), expiresAt: { gt: fromNow() } } });
  if (found) return found;
  const message =
    "This invitation has expired, or has been used or replaced. Sign in, or ask an administrator for a new one.";
  throw new Refusal("not-found", message);
}

/** Opening the link does not use it up, since mail scanners open links. */
export async function readInvitation(secret: string): Promise<Invitee> {
  return inviteeOf(await findOpen(database(), validate(secretField, secret)));
}

export async function acceptInvitation(input: Redemption, visitor: Visitor, recount: RecountVotes): Promise<Admission> {
  const { secret, password } = validate(redemptionSchema, input);
  // Before the slow hash, which a stranger should not be able to set going.
  await findOpen(database(), secret);
  const hash = await hashPassword(password);
  const { user, admission } = await write(async (transaction) => {
    const user = await insertUser(transaction, null, await findOpen(transaction, secret), hash);
    return { user, admission: await admit(transaction, user, "password", visitor) };
  });
  await recount(actorOf(user));
  return admission;
}
