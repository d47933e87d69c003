import { can, type Actor } from "@/lib/workflow/roles";

/** What one audit event means to the people whom it concerns. */
export interface News {
  /** Later news of the same matter takes the place of what is still unread. */
  matter: string;
  href: string;
  /** Null for somebody whom it does not concern. */
  textFor: (person: Actor & { id: string }) => string | null;
  /** Nobody is told of their own act, unless it leaves the next step to them. */
  asks?: (person: Actor) => boolean;
}

/** Whatever leads to these may name a change before its release. */
export const CONFIDENTIAL_PATHS = ["/proposals", "/families", "/meetings", "/notices"];

export function mayHear(person: Actor, href: string): boolean {
  return can(person, "read-pending") || !CONFIDENTIAL_PATHS.some((path) => href.startsWith(path));
}
