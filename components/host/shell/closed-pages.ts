import { can, type Actor, type Permission } from "@/lib/workflow/roles";

/** The pages that only some roles can open, and that others are shown the subject of. */
const PAGES: [Permission, string][] = [
  ["read-pending", "proposals|families|meetings|notices|governance|indices/[^/]+/(candidates|restatement)"],
  ["propose", "indices/[^/]+/(propose|treatment|postponement|rule-change|cessation)"],
];

/** A pattern for the addresses that would refuse this person, or null. */
export function pagesClosedTo(user: Actor): string | null {
  const closed = PAGES.flatMap(([permission, pages]) => (can(user, permission) ? [] : pages));
  return closed.length > 0 ? `^/(${closed.join("|")})([/?#]|$)` : null;
}
