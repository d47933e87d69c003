import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Person } from "@/lib/views/accounts/people";
import { authorise, parseRoles, ROLES, type Actor, type Role } from "@/lib/workflow/roles";

const rankOf = ({ roles }: Person): number => ROLES.findIndex((role) => roles.includes(role));

/** By role, in the order that a proposal passes through them, and then by seniority. */
export async function allPeople(reader: Reader = database()): Promise<Person[]> {
  const users = await reader.user.findMany({ orderBy: [{ createdAt: "asc" }, { name: "asc" }] });
  return users
    .map(({ id, name, email, roles, disabled }) => ({ id, name, email, roles: parseRoles(roles), disabled }))
    .sort((left, right) => rankOf(left) - rankOf(right));
}

export async function listUsers(actor: Actor): Promise<Person[]> {
  authorise(actor, "read");
  return allPeople();
}

export async function listActive(role: Role, reader: Reader = database()): Promise<Person[]> {
  return (await allPeople(reader)).filter(({ roles, disabled }) => !disabled && roles.includes(role));
}
