import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { Actor } from "@/lib/workflow/roles";
import { actorOf, authoriseOwnerOrAdministrator, findUser, whoIs } from "../people/find-user";
import { unexpired } from "./sessions";
import type { Visitor } from "./visitor";

const schema = z.object({ userId: idField, sessionId: idField.optional() });

export async function endOwnSession({ cookie = "" }: Visitor): Promise<void> {
  const session = await database().session.findUnique({ where: { hash: sha256(cookie) }, include: { user: true } });
  if (!session) return;
  const { id, user, needsCode, method } = session;
  await writeKeepingCache(async (transaction) => {
    const { count } = await transaction.session.deleteMany({ where: { id } });
    if (count > 0 && !needsCode && method !== "sample")
      await appendEvent(transaction, actorOf(user), { type: "user.signed-out", ...whoIs(user) });
  });
}

/** One session of an account, or all of them. Never the one that asks, which signs out instead. */
export async function revokeSessions(
  actor: Actor,
  input: z.input<typeof schema>,
  { cookie = "" }: Visitor,
): Promise<void> {
  const { userId, sessionId } = validate(schema, input);
  authoriseOwnerOrAdministrator(actor, userId);
  await writeKeepingCache(async (transaction) => {
    const user = await findUser(transaction, userId);
    const where = { userId, id: sessionId, hash: { not: sha256(cookie) } };
    const count = await transaction.session.count({ where: { ...where, ...unexpired(), needsCode: false } });
    await transaction.session.deleteMany({ where });
    if (count > 0) await appendEvent(transaction, actor, { type: "user.sessions-ended", ...whoIs(user), count });
  });
}
