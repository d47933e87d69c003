import type { RefusalCode } from "@/lib/core/problems";
import type { Actor } from "@/lib/workflow/roles";
import { runAsCaller } from "./run-as-caller";

const STATUSES: Partial<Record<RefusalCode, number>> = { "signed-out": 401, forbidden: 403, "not-found": 404 };

/** For a session, or a token that may read. A refusal gets a failing status, or a browser would save its words as the file. */
export async function downloadAsUser(make: (actor: Actor) => Promise<Response>): Promise<Response> {
  const outcome = await runAsCaller("read", make);
  if (outcome.ok) return outcome.value;
  const { code, message } = outcome.refusal;
  return new Response(message, {
    status: STATUSES[code] ?? 400,
    headers: { "cache-control": "private, no-store", "content-type": "text/plain; charset=utf-8" },
  });
}
