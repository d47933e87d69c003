import { randomUUID } from "node:crypto";
import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { idField, printable } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { NewToken } from "@/lib/views/accounts/accounts";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { SCOPE_RULES, SCOPES } from "@/lib/workflow/token-scopes";
import { authoriseOwnerOrAdministrator, whoIs } from "../people/find-user";
import { ownId } from "../people/own-id";
import { DAY_MS, fromNow } from "../sign-in/instants";
import { newSecret } from "../sign-in/secrets";
import { inUse } from "./list-tokens";

const LIFETIME = "A token lasts from 1 to 365 days.";
const schema = z.object({
  name: z
    .string()
    .overwrite(printable)
    .trim()
    .min(1, "Name the system that will use it.")
    .max(60, "Keep the name under 60 characters."),
  scopes: z
    .array(z.enum(SCOPES, "There is no such scope."))
    .min(1, "Choose at least one scope.")
    .transform((chosen) => SCOPES.filter((scope) => chosen.includes(scope))),
  days: z.int(LIFETIME).min(1, LIFETIME).max(365, LIFETIME),
});

/** Gives the token itself, which is never shown again. */
export async function createToken(actor: Actor, input: NewToken): Promise<string> {
  const { name, scopes, days } = validate(schema, input);
  for (const scope of scopes) authorise(actor, SCOPE_RULES[scope].needs);
  const [id, userId, secret, expiresAt] = [randomUUID(), ownId(actor), `plt_${newSecret()}`, fromNow(days * DAY_MS)];
  const stored = { hash: sha256(secret), ending: secret.slice(-4), scopes: scopes.join(), createdAt: fromNow() };
  await write(async (transaction) => {
    if (await transaction.apiToken.count({ where: { userId, name, ...inUse() } })) {
      const message = `You have a token named “${name}”. Choose another name, or revoke that one first.`;
      throw new Refusal("conflict", message, { field: "name" });
    }
    await transaction.apiToken.create({ data: { id, userId, name, expiresAt, ...stored } });
    const token = { tokenId: id, token: name, scopes, expiresAt };
    await appendEvent(transaction, actor, { type: "user.token-created", userId, name: actor.name, ...token });
  });
  return secret;
}

export async function revokeToken(actor: Actor, tokenId: string): Promise<void> {
  const id = validate(idField, tokenId);
  await write(async (transaction) => {
    const token = await transaction.apiToken.findFirst({ where: { id, revokedAt: null }, include: { user: true } });
    if (!token) throw new Refusal("not-found", "That token is revoked already. Reload the page.");
    authoriseOwnerOrAdministrator(actor, token.userId);
    await transaction.apiToken.update({ where: { id }, data: { revokedAt: fromNow() } });
    await appendEvent(transaction, actor, {
      type: "user.token-revoked",
      ...whoIs(token.user),
      tokenId: id,
      token: token.name,
    });
  });
}
