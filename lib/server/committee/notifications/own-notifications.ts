import { z } from "zod";
import { findUser } from "@/lib/server/accounts/people/find-user";
import { ownId } from "@/lib/server/accounts/people/own-id";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { isMailSet } from "@/lib/server/platform/mail/mail-settings";
import { validate } from "@/lib/server/platform/validate";
import { recordTitles } from "@/lib/server/record/confidentiality/record-access";
import type { NotificationsView } from "@/lib/views/committee/notifications";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { CONFIDENTIAL_PATHS } from "./news";
import { getOutbox } from "./outbox";

const MOST_SHOWN = 200;

/** Somebody who loses a role loses sight of what it was told. */
function ownRows(actor: Actor): Prisma.NotificationWhereInput {
  authorise(actor, "read");
  const hidden = can(actor, "read-pending") ? [] : CONFIDENTIAL_PATHS;
  return { userId: ownId(actor), NOT: hidden.map((path) => ({ href: { startsWith: path } })) };
}

export async function countUnread(actor: Actor): Promise<number> {
  return database().notification.count({ where: { ...ownRows(actor), readAt: null } });
}

export async function getNotifications(actor: Actor): Promise<NotificationsView> {
  const rows = await database().notification.findMany({
    where: ownRows(actor),
    orderBy: [{ at: "desc" }, { id: "desc" }],
    take: MOST_SHOWN,
  });
  await recordTitles(actor, rows, "in a notification");
  const { id: userId, email } = await findUser(database(), ownId(actor));
  return {
    rows: rows.map(({ id, text, href, at, readAt }) => ({ id, text, href, at, unread: readAt === null })),
    unread: await countUnread(actor),
    mail: { available: isMailSet(), wanted: !(await database().mailOptOut.count({ where: { userId } })), email },
    outbox: can(actor, "administer") ? await getOutbox(actor) : null,
  };
}

/** One, or all up to the latest that the page showed. What has been read needs no mail. */
const readSchema = z.union([z.object({ id: z.int() }), z.object({ through: z.int() })]);

export async function markRead(actor: Actor, input: z.input<typeof readSchema>): Promise<void> {
  const mark = validate(readSchema, input);
  const where = { ...ownRows(actor), readAt: null, id: "id" in mark ? mark.id : { lte: mark.through } };
  await writeKeepingCache((transaction) =>
    transaction.notification.updateMany({ where, data: { readAt: new Date().toISOString(), mailDueAt: null } }),
  );
}

export async function setMailWanted(actor: Actor, input: boolean): Promise<void> {
  const wanted = validate(z.boolean(), input);
  authorise(actor, "read");
  const userId = ownId(actor);
  await writeKeepingCache(async (transaction) => {
    await transaction.mailOptOut.deleteMany({ where: { userId } });
    if (!wanted) {
      await transaction.mailOptOut.create({ data: { userId } });
      await transaction.notification.updateMany({ where: { userId }, data: { mailDueAt: null, mailError: null } });
    }
    await appendEvent(transaction, actor, { type: "user.mail-set", userId, wanted });
  });
}
