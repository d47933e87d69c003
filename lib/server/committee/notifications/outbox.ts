import { attempt, Refusal } from "@/lib/core/problems";
import { allPeople } from "@/lib/server/accounts/people/list-users";
import { ownId } from "@/lib/server/accounts/people/own-id";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { isMailSet, mailSettings } from "@/lib/server/platform/mail/mail-settings";
import { NOTIFICATIONS_ADDRESS, type Outbox } from "@/lib/views/committee/notifications";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { deliver } from "./notify";

const FAILING = { mailError: { not: null }, mailedAt: null, readAt: null };

/** It shows only mail that has failed, with no count or time of the rest, which would hint at pending work. */
export async function getOutbox(actor: Actor): Promise<Outbox> {
  authorise(actor, "administer");
  const settings = isMailSet() ? attempt(mailSettings) : null;
  const failing = await database().notification.findMany({ where: FAILING, orderBy: { id: "desc" } });
  const own = await database().notification.aggregate({ where: { userId: ownId(actor) }, _max: { mailedAt: true } });
  return {
    server: settings?.ok ? `${settings.value.host}:${settings.value.port}` : null,
    problem: settings && !settings.ok ? settings.refusal.message : null,
    waiting: (await allPeople()).flatMap(({ id, name, email, disabled }) => {
      const latest = failing.find(({ userId }) => userId === id);
      return latest && !disabled ? [{ name, email, error: latest.mailError, nextTry: latest.mailDueAt }] : [];
    }),
    lastSentAt: own._max.mailedAt,
  };
}

function requireMail(): void {
  if (!isMailSet())
    throw new Refusal(
      "conflict",
      "No mail server is set. Set PLUMBLINE_SMTP_URL and PLUMBLINE_MAIL_FROM, and restart.",
    );
  mailSettings();
}

/** It goes through the outbox like any other, and so tries the worker as well as the server. */
export async function sendTestMail(actor: Actor): Promise<void> {
  authorise(actor, "administer");
  requireMail();
  const at = new Date().toISOString();
  const note = {
    userId: ownId(actor),
    matter: `test ${at}`,
    text: "You asked for a test email.",
    href: NOTIFICATIONS_ADDRESS,
    at,
  };
  await writeKeepingCache(async (transaction) => {
    await deliver(transaction, note, true);
    await appendEvent(transaction, actor, { type: "workspace.mail-tested" });
  });
}

export async function retryMail(actor: Actor): Promise<void> {
  authorise(actor, "administer");
  requireMail();
  await writeKeepingCache(async (transaction) => {
    await transaction.notification.updateMany({
      where: FAILING,
      data: { mailDueAt: new Date().toISOString(), mailAttempts: 0 },
    });
    await appendEvent(transaction, actor, { type: "workspace.mail-retried" });
  });
}
