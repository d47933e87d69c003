import { outcomeOf } from "@/lib/server/platform/log";
import { PROVIDER_PROBLEMS } from "@/lib/views/accounts/accounts";

/** Sends the browser where a step of single sign-on says, or else back to the sign-in page with the problem. */
export async function providerRedirect(step: () => Promise<string>): Promise<Response> {
  const outcome = await outcomeOf(step);
  const said = outcome.ok ? null : outcome.refusal.message;
  const [problem] = Object.entries(PROVIDER_PROBLEMS).find(([, message]) => message === said) ?? ["failed"];
  const location = outcome.ok ? outcome.value : `/sign-in?problem=${problem}`;
  return new Response(null, { status: 303, headers: { location, "cache-control": "private, no-store" } });
}
