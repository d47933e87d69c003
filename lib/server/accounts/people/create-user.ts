import { randomUUID } from "node:crypto";
import { constantTimeEqual, hashPassword } from "better-auth/crypto";
import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Reader, Transaction } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { write } from "@/lib/server/platform/database/write";
import { setupCode } from "@/lib/server/platform/settings";
import { validate } from "@/lib/server/platform/validate";
import { authorise, parseRoles, type Actor } from "@/lib/workflow/roles";
import { storeFirstPassword } from "../sign-in/credentials";
import { countAttempt } from "../sign-in/limits";
import { emailField, nameField, passwordField, rolesField } from "./account-fields";
import { actorOf, hasAccounts, whoIs, type RecountVotes } from "./find-user";

const schema = z.object({ name: nameField, email: emailField, password: passwordField, roles: rolesField });
const firstSchema = schema.omit({ roles: true }).extend({ code: z.string().trim().default("") });

export type FirstAdministrator = z.input<typeof firstSchema>;

export async function requireNoAccount(reader: Reader, email: string): Promise<void> {
  if (await reader.user.count({ where: { email } }))
    throw new Refusal("conflict", `${email} has an account already. Change its roles instead.`, { field: "email" });
}

async function requireNobody(reader?: Reader): Promise<void> {
  if (await hasAccounts(reader)) throw new Refusal("conflict", "This workspace has an administrator already. Sign in.");
}

/** It uses up any invitation to that address. Without an actor, the newcomer is recorded as adding themselves. */
export async function insertUser(
  transaction: Transaction,
  actor: Actor | null,
  { name, email, roles }: Pick<User, "name" | "email" | "roles">,
  hash: string | null,
): Promise<User> {
  await requireNoAccount(transaction, email);
  await transaction.invitation.deleteMany({ where: { email } });
  const times = { createdAt: new Date(), updatedAt: new Date() };
  const user = await transaction.user.create({ data: { id: randomUUID(), name, email, roles, ...times } });
  if (hash) await storeFirstPassword(transaction, user.id, hash);
  const event = { type: "user.created", ...whoIs(user), disabled: false } as const;
  await appendEvent(transaction, actor ?? actorOf(user), { ...event, roles: parseRoles(roles) });
  return user;
}

/** For the sample, whose people cannot be invited. No screen sets somebody else's password. */
export async function createUser(actor: Actor, input: z.input<typeof schema>, recount: RecountVotes): Promise<Actor> {
  const { password, roles, ...person } = validate(schema, input);
  authorise(actor, "administer");
  const hash = await hashPassword(password);
  const user = await write((transaction) => insertUser(transaction, actor, { ...person, roles: roles.join() }, hash));
  await recount(actor);
  return actorOf(user);
}

export async function createFirstAdministrator(input: FirstAdministrator, visitor = { address: "" }): Promise<Actor> {
  const { code, password, ...person } = validate(firstSchema, input);
  await requireNobody();
  const expected = setupCode();
  if (expected) await countAttempt("set-up", "", visitor);
  if (expected && !constantTimeEqual(code, expected)) {
    const message = "That is not the set-up code. The server printed it when it started.";
    throw new Refusal("forbidden", message, { field: "code" });
  }
  const hash = await hashPassword(password);
  return write(async (transaction) => {
    await requireNobody(transaction);
    return actorOf(await insertUser(transaction, null, { ...person, roles: "administrator" }, hash));
  });
}
