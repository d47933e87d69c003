import type { Person } from "@/lib/views/people";
import { authorise, parseRoles, type Actor, type Role } from "@/lib/workflow/roles";
import { database, type Reader } from "../database/client";

export async function allPeople(reader: Reader = database()): Promise<Person[]> {
  const users = await reader.user.findMany({ orderBy: [{ createdAt: "asc" }, { name: "asc" }] });
  return users.map(({ id, name, email, roles, disabled }) => ({ id, name, email, roles: parseRoles(roles), disabled }));
}

export async function listUsers(actor: Actor): Promise<Person[]> {
  authorise(actor, "read");
  return allPeople();
}

export async function listActive(role: Role, reader: Reader = database()): Promise<Person[]> {
  return (await allPeople(reader)).filter(({ roles, disabled }) => !disabled && roles.includes(role));
}
