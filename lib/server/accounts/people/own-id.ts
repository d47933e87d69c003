import { Refusal } from "@/lib/core/problems";
import type { Actor } from "@/lib/workflow/roles";

/** For what belongs to one account. The command line has none. */
export function ownId({ id }: Actor): string {
  if (id !== null) return id;
  throw new Refusal("forbidden", "This belongs to an account. Sign in to the web app.");
}
