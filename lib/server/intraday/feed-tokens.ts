import { randomBytes, randomUUID } from "node:crypto";
import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { idField, printable } from "@/lib/views/fields";
import type { FeedTokenView } from "@/lib/views/intraday";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { database } from "../database/client";
import { write } from "../database/write";
import { validate } from "../validate";

const schema = z.object({
  name: z
    .string()
    .overwrite(printable)
    .trim()
    .min(1, "Name the feed that will use it.")
    .max(60, "Keep the name under 60 characters."),
});

/** Gives the token itself, which is never shown again. It is random, so a plain hash is as good as a slow one. */
export async function createFeedToken(actor: Actor, input: z.input<typeof schema>): Promise<string> {
  const { name } = validate(schema, input);
  authorise(actor, "administer");
  const token = `plf_${randomBytes(32).toString("base64url")}`;
  const data = { id: randomUUID(), name, hash: sha256(token), ending: token.slice(-4), createdBy: actor.name };
  await write(async (transaction) => {
    if (await transaction.feedToken.count({ where: { name, revokedAt: null } })) {
      const message = `A token named “${name}” is in use. Choose another name, or revoke that one first.`;
      throw new Refusal("conflict", message, { field: "name" });
    }
    await transaction.feedToken.create({ data: { ...data, createdAt: new Date().toISOString() } });
    await appendEvent(transaction, actor, { type: "intraday.token-created", name, tokenId: data.id });
  });
  return token;
}

export async function revokeFeedToken(actor: Actor, tokenId: string): Promise<void> {
  const id = validate(idField, tokenId);
  authorise(actor, "administer");
  await write(async (transaction) => {
    const token = await transaction.feedToken.findFirst({ where: { id, revokedAt: null } });
    if (!token) throw new Refusal("not-found", "That token is revoked already. Reload the page.");
    await transaction.feedToken.update({ where: { id }, data: { revokedAt: new Date().toISOString() } });
    await appendEvent(transaction, actor, { type: "intraday.token-revoked", name: token.name, tokenId: id });
  });
}

export async function listFeedTokens(actor: Actor): Promise<FeedTokenView[]> {
  authorise(actor, "administer");
  return database().feedToken.findMany({ omit: { hash: true }, orderBy: { createdAt: "desc" } });
}

export async function hasFeed(): Promise<boolean> {
  return (await database().feedToken.count({ where: { revokedAt: null } })) > 0;
}

/** Who an `Authorization` header speaks for. A feed has no role, so it can do nothing that a person does. */
export async function requireFeed(authorization: string | null): Promise<Actor> {
  const token = /^Bearer\s+(\S+)$/i.exec(authorization ?? "")?.[1];
  if (!token) throw new Refusal("signed-out", "Send a feed token in the header Authorization: Bearer TOKEN.");
  const found = await database().feedToken.findFirst({ where: { hash: sha256(token), revokedAt: null } });
  if (found) return { id: null, name: `Feed (${found.name})`, roles: [] };
  throw new Refusal("signed-out", "That feed token is unknown or revoked. Ask an administrator for a new one.");
}
