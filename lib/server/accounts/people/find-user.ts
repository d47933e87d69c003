import { Refusal } from "@/lib/core/problems";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { User } from "@/lib/server/platform/database/generated/client";
import { authorise, parseRoles, type Actor } from "@/lib/workflow/roles";

export async function findUser(reader: Reader, id: string): Promise<User> {
  const user = await reader.user.findUnique({ where: { id } });
  if (user) return user;
  throw new Refusal("not-found", "There is no such account. Reload the page.");
}

export function actorOf({ id, name, roles }: Pick<User, "id" | "name" | "roles">): Actor {
  return { id, name, roles: parseRoles(roles) };
}

/** How an audit event names an account. */
export function whoIs({ id, name }: Pick<User, "id" | "name">): { userId: string; name: string } {
  return { userId: id, name };
}

export function authoriseOwnerOrAdministrator(actor: Actor, ownerId: string): void {
  authorise(actor, actor.id === ownerId ? "read" : "administer");
}

/** A change of the committee can decide a proposal with no new vote, so operations on accounts are handed this. */
export type RecountVotes = (actor: Actor) => Promise<void>;

export async function hasAccounts(reader: Reader = database()): Promise<boolean> {
  return (await reader.user.count()) > 0;
}

export function userWith(where: { id: string } | { email: string }, reader: Reader = database()): Promise<User | null> {
  return reader.user.findUnique({ where });
}
