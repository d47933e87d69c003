import { randomBytes } from "node:crypto";
import { Refusal } from "@/lib/core/problems";
import { allPeople } from "@/lib/server/accounts/people/list-users";
import { ownId } from "@/lib/server/accounts/people/own-id";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { authorise, type Actor } from "@/lib/workflow/roles";

export async function getCalendarKey(actor: Actor): Promise<string | null> {
  authorise(actor, "read");
  return (await database().calendarKey.findUnique({ where: { userId: ownId(actor) } }))?.key ?? null;
}

/** Any earlier key stops working. */
export async function setCalendarKey(actor: Actor, wanted: boolean): Promise<void> {
  authorise(actor, "read");
  const userId = ownId(actor);
  await writeKeepingCache(async (transaction) => {
    await transaction.calendarKey.deleteMany({ where: { userId } });
    if (wanted) await transaction.calendarKey.create({ data: { userId, key: randomBytes(24).toString("base64url") } });
    await appendEvent(transaction, actor, { type: "user.calendar-key-set", userId, revoked: !wanted });
  });
}

/** A key opens the calendar file and nothing else, for as long as its owner could sign in. */
export async function subscriberOf(key: string): Promise<Actor> {
  const found = await database().calendarKey.findUnique({ where: { key } });
  const owner = found && (await allPeople()).find(({ id, disabled }) => id === found.userId && !disabled);
  if (owner) return owner;
  throw new Refusal("signed-out", "This subscription has ended. Make a new address on the Calendar page.");
}
