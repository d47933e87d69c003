import { Refusal } from "@/lib/core/problems";
import { authorise, parseRoles, type Actor } from "@/lib/workflow/roles";
import type { Reader } from "../database/client";
import type { User } from "../database/generated/client";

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
