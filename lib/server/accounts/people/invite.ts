import { randomUUID } from "node:crypto";
import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Invitation } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { Delivery, InvitationView, Invitee } from "@/lib/views/accounts/accounts";
import { authorise, parseRoles, type Actor } from "@/lib/workflow/roles";
import { DAY_MS, fromNow } from "../sign-in/instants";
import { emailField, nameField, rolesField } from "./account-fields";
import { requireNoAccount } from "./create-user";
import { deliverLink, newLink } from "./links";

const LASTS_MS = 7 * DAY_MS;
const schema = z.object({ name: nameField, email: emailField, roles: rolesField });

export function inviteeOf({ name, email, roles }: Invitation): Invitee {
  return { name, email, roles: parseRoles(roles) };
}

async function findInvitee(reader: Reader, id: string): Promise<Invitee> {
  const invitation = await reader.invitation.findUnique({ where: { id } });
  if (invitation) return inviteeOf(invitation);
  throw new Refusal("not-found", "That invitation has been accepted or withdrawn. Reload the page.");
}

/** It takes the place of any earlier invitation to the address, whose link stops working. */
export async function invite(actor: Actor, input: Invitee): Promise<Delivery> {
  const invitee = validate(schema, input);
  authorise(actor, "administer");
  const { email, name, roles } = invitee;
  const link = newLink("invitation", LASTS_MS);
  const data = { email, name, roles: roles.join(), ...link.stored };
  await writeKeepingCache(async (transaction) => {
    await requireNoAccount(transaction, email);
    await transaction.invitation.upsert({ where: { email }, create: { id: randomUUID(), ...data }, update: data });
    await appendEvent(transaction, actor, { type: "user.invited", ...invitee });
  });
  return deliverLink(email, link);
}

export async function renewInvitation(actor: Actor, id: string): Promise<Delivery> {
  authorise(actor, "administer");
  return invite(actor, await findInvitee(database(), validate(idField, id)));
}

export async function withdrawInvitation(actor: Actor, invitationId: string): Promise<void> {
  const id = validate(idField, invitationId);
  authorise(actor, "administer");
  await writeKeepingCache(async (transaction) => {
    const invitee = await findInvitee(transaction, id);
    await transaction.invitation.delete({ where: { id } });
    await appendEvent(transaction, actor, { type: "user.invitation-withdrawn", ...invitee });
  });
}

export async function listInvitations(actor: Actor): Promise<InvitationView[]> {
  authorise(actor, "administer");
  return (await database().invitation.findMany({ orderBy: { email: "asc" } })).map((row) => ({
    ...inviteeOf(row),
    id: row.id,
    expiresAt: row.expiresAt,
    expired: row.expiresAt <= fromNow(),
  }));
}
