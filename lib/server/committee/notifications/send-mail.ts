import { counted } from "@/lib/core/format";
import { attempt } from "@/lib/core/problems";
import { findUser } from "@/lib/server/accounts/people/find-user";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { isMailSet, mailSettings, type MailSettings } from "@/lib/server/platform/mail/mail-settings";
import { transmitMail, type Message } from "@/lib/server/platform/mail/transmit-mail";
import { publicUrl } from "@/lib/server/platform/settings";
import { NOTIFICATIONS_ADDRESS } from "@/lib/views/committee/notifications";

/** A worker that stops in the middle of a mail holds it for this long. Then it is sent again. */
const LEASE_MS = 3 * 60_000;
const RETRY_MS = { first: 30_000, longest: 3_600_000 };

const fromNow = (milliseconds: number): string => new Date(Date.now() + milliseconds).toISOString();

/** It is given a count and nothing else, so no mail can say what is pending, or for which index. */
function messageOf(count: number): Message {
  const page = publicUrl() + NOTIFICATIONS_ADDRESS;
  const news = counted(count, "new notification");
  return {
    subject: `Plumbline: ${news}`,
    text: `You have ${news} in Plumbline. Sign in to read ${count === 1 ? "it" : "them"}:\n\n${page}\n\nEmail never says what a notification is about, because a pending index change moves prices. You can turn email off on that page.\n`,
  };
}

/** Only a refusal of the recipient is for good. Anything else is the server's trouble, or the settings'. */
function isFinal(error: unknown): boolean {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === "RCPT TO" && responseCode >= 500;
}

/** All that is due for one person, as one mail. */
async function mailPerson(settings: MailSettings, userId: string): Promise<void> {
  const claimed = await writeKeepingCache(async (transaction) => {
    const due = await transaction.notification.findMany({ where: { userId, mailDueAt: { lte: fromNow(0) } } });
    const { email, disabled } = await findUser(transaction, userId);
    const mailDueAt = disabled ? null : fromNow(LEASE_MS);
    await transaction.notification.updateMany({ where: { id: { in: due.map(({ id }) => id) } }, data: { mailDueAt } });
    return disabled || due.length === 0 ? null : { due, email };
  });
  if (!claimed) return;
  const { due, email } = claimed;
  const mailAttempts = Math.max(...due.map((row) => row.mailAttempts)) + 1;
  const data = await transmitMail(settings, email, messageOf(due.length)).then(
    () => ({ mailDueAt: null, mailError: null, mailedAt: fromNow(0) }),
    (error: unknown) => ({
      mailDueAt: isFinal(error) ? null : fromNow(Math.min(RETRY_MS.first * 2 ** (mailAttempts - 1), RETRY_MS.longest)),
      mailError: (error instanceof Error ? error.message : String(error)).slice(0, 300),
    }),
  );
  const where = { id: { in: due.map(({ id }) => id) } };
  await writeKeepingCache((transaction) =>
    transaction.notification.updateMany({ where, data: { ...data, mailAttempts } }),
  );
}

/** Sends what is due in the outbox. While the settings cannot be read it waits there, and an administrator sees why. */
export async function sendMail(): Promise<void> {
  const settings = isMailSet() ? attempt(mailSettings) : null;
  if (!settings?.ok) return;
  const due = await database().notification.groupBy({ by: ["userId"], where: { mailDueAt: { lte: fromNow(0) } } });
  for (const { userId } of due) await mailPerson(settings.value, userId);
}
