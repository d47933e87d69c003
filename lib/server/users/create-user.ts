import { randomUUID, timingSafeEqual } from "node:crypto";
import { hashPassword } from "better-auth/crypto";
import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { write } from "../database/write";
import { recountOpenProposals } from "../proposals/recount-open-proposals";
import { setupCode } from "../settings";
import { validate } from "../validate";
import { hasAccounts } from "../workspace/get-workspace";
import { emailField, nameField, passwordField, rolesField } from "./account-fields";

const schema = z.object({ name: nameField, email: emailField, password: passwordField, roles: rolesField });
const firstSchema = schema.omit({ roles: true }).extend({ code: z.string().default("") });

export type NewUser = z.input<typeof schema>;
export type FirstAdministrator = z.input<typeof firstSchema>;

/** Without an actor, it makes the workspace's first account or nothing. */
async function insertUser(
  actor: Actor | null,
  { name, email, password, roles }: z.output<typeof schema>,
): Promise<Actor> {
  const user = { id: randomUUID(), name, roles };
  const times = { createdAt: new Date(), updatedAt: new Date() };
  const account = {
    id: randomUUID(),
    accountId: user.id,
    providerId: "credential",
    password: await hashPassword(password),
    ...times,
  };
  await write(async (transaction) => {
    if (!actor && (await hasAccounts(transaction)))
      throw new Refusal("conflict", "This workspace has an administrator already. Sign in.");
    if (await transaction.user.findUnique({ where: { email } })) {
      throw new Refusal("conflict", `${email} has an account already. Change its roles instead.`, { field: "email" });
    }
    await transaction.user.create({
      data: { ...user, email, roles: roles.join(), ...times, accounts: { create: account } },
    });
    await appendEvent(transaction, actor ?? user, {
      type: "user.created",
      userId: user.id,
      name,
      roles,
      disabled: false,
    });
  });
  return user;
}

export async function createUser(actor: Actor, input: NewUser): Promise<Actor> {
  const user = validate(schema, input);
  authorise(actor, "administer");
  const created = await insertUser(actor, user);
  await recountOpenProposals(actor);
  return created;
}

export async function createFirstAdministrator(input: FirstAdministrator): Promise<Actor> {
  const { code, ...user } = validate(firstSchema, input);
  const expected = setupCode();
  if (expected && !timingSafeEqual(Buffer.from(sha256(code.trim())), Buffer.from(sha256(expected)))) {
    throw new Refusal("forbidden", "That is not the set-up code. The server printed it when it started.", {
      field: "code",
    });
  }
  return insertUser(null, { ...user, roles: ["administrator"] });
}
