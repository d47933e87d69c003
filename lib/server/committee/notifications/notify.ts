import { allPeople } from "@/lib/server/accounts/people/list-users";
import { WITH_FAMILY } from "@/lib/server/decisions/postponements/enact-postponement";
import { findEvents } from "@/lib/server/platform/audit/find-events";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import type { Notification } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { isMailSet } from "@/lib/server/platform/mail/mail-settings";
import { findEntry } from "@/lib/server/record/published/announcements";
import type { AuditEvent } from "@/lib/workflow/audit-events";
import { GENERAL_NEWS, generalNews, MEETING_NEWS, meetingNews } from "./committee-news";
import { mayHear, type News } from "./news";
import { PROPOSAL_NEWS, proposalNews } from "./proposal-news";

const EVENTS_AT_ONCE = 200;

type Note = Pick<Notification, "userId" | "matter" | "text" | "href" | "at">;

function isAmong<Type extends AuditEvent["type"]>(
  types: readonly Type[],
  event: AuditEvent,
): event is AuditEvent & { type: Type } {
  return types.some((type) => type === event.type);
}

async function newsOf(event: AuditEvent, actorName: string): Promise<News | null> {
  if (isAmong(PROPOSAL_NEWS, event)) return proposalNews(event, actorName);
  if (isAmong(MEETING_NEWS, event)) return meetingNews(event, actorName);
  // The postponement's own announcement tells of them all.
  if (
    event.type === "proposal.statement-published" &&
    (await findEntry({ reference: event.reference }))?.topic === WITH_FAMILY
  )
    return null;
  return isAmong(GENERAL_NEWS, event) ? generalNews(event, actorName) : null;
}

/** The same words, still unread, are no news. Other words take the place of the old, and are mailed afresh. */
export async function deliver(transaction: Transaction, note: Note, byMail: boolean): Promise<void> {
  const where = { userId: note.userId, matter: note.matter, readAt: null };
  if (await transaction.notification.count({ where: { ...where, text: note.text } })) return;
  await transaction.notification.deleteMany({ where });
  await transaction.notification.create({ data: { ...note, mailDueAt: byMail ? new Date().toISOString() : null } });
}

/**
 * Turns the audit log's new events into notifications, and says whether there were any. They commit with the place
 * reached in the log, so each event is told exactly once, through any restart and beside any other worker.
 */
export async function notify(): Promise<boolean> {
  const cursor = await database().notificationCursor.findFirstOrThrow();
  const rows = await findEvents([...PROPOSAL_NEWS, ...MEETING_NEWS, ...GENERAL_NEWS], {
    after: cursor.sequence,
    most: EVENTS_AT_ONCE,
  });
  const last = rows.at(-1);
  if (!last) return false;
  const people = (await allPeople()).filter(({ disabled }) => !disabled);
  const notes = new Map<string, Note>();
  for (const { event, actorId, actorName, at } of rows) {
    const news = await newsOf(event, actorName);
    if (!news) continue;
    const { matter, href, textFor } = news;
    for (const person of people) {
      const text = mayHear(person, href) && textFor(person);
      const isOwnAct = person.id === actorId && !news.asks?.(person);
      if (text && !isOwnAct) notes.set(`${person.id} ${matter}`, { userId: person.id, matter, text, href, at });
    }
  }
  await writeKeepingCache(async (transaction) => {
    const moved = await transaction.notificationCursor.updateMany({ where: cursor, data: { sequence: last.sequence } });
    if (moved.count === 0) return;
    const optedOut = (await transaction.mailOptOut.findMany()).map(({ userId }) => userId);
    for (const note of notes.values()) await deliver(transaction, note, isMailSet() && !optedOut.includes(note.userId));
  });
  return true;
}
