import { hashPassword } from "better-auth/crypto";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import type { Invitee } from "@/lib/views/accounts";
import { fromNow } from "../auth/instants";
import { admit, type Admission } from "../auth/sessions";
import type { Visitor } from "../auth/visitor";
import { database, type Reader } from "../database/client";
import type { Invitation } from "../database/generated/client";
import { write } from "../database/write";
import { recountOpenProposals } from "../proposals/recount-open-proposals";
import { validate } from "../validate";
import { insertUser } from "./create-user";
import { actorOf } from "./find-user";
import { inviteeOf } from "./invite";
import { redemptionSchema, secretField, type Redemption } from "./links";

async function findOpen(reader: Reader, secret: string): Promise<Invitation> {
  const found = await reader.invitation.findFirst({ where: { hash: sha256(secret), expiresAt: { gt: fromNow() } } });
  if (found) return found;
  const message =
    "This invitation has expired, or has been used or replaced. Sign in, or ask an administrator for a new one.";
  throw new Refusal("not-found", message);
}

/** Reading uses nothing up, since mail scanners open links. */
export async function readInvitation(secret: string): Promise<Invitee> {
  return inviteeOf(await findOpen(database(), validate(secretField, secret)));
}

export async function acceptInvitation(input: Redemption, visitor: Visitor): Promise<Admission> {
  const { secret, password } = validate(redemptionSchema, input);
  // Before the slow hash, which a stranger should not be able to set going.
  await findOpen(database(), secret);
  const hash = await hashPassword(password);
  const { user, admission } = await write(async (transaction) => {
    const user = await insertUser(transaction, null, await findOpen(transaction, secret), hash);
    return { user, admission: await admit(transaction, user, "password", visitor) };
  });
  await recountOpenProposals(actorOf(user));
  return admission;
}
