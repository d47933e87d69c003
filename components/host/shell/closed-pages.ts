import { can, type Actor, type Permission } from "@/lib/workflow/roles";

/** Pages that only some roles can open, and that pages open to other roles link to. */
const PAGES: [Permission, string][] = [
  ["read-pending", "proposals|families|meetings|notices|governance|indices/[^/]+/(candidates|restatement)"],
  ["propose", "indices/[^/]+/(propose|treatment|postponement|rule-change|cessation)"],
];

/** A pattern for the addresses that would refuse this person, or null. */
export function pagesClosedTo(user: Actor): string | null {
  const closed = PAGES.flatMap(([permission, pages]) => (can(user, permission) ? [] : pages));
  return closed.length > 0 ? `^/(${closed.join("|")})([/?#]|$)` : null;
}
