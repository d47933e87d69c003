import { currentVisitor, enter } from "@/lib/server/accounts/sign-in/session-cookie";
import { signInWithPassword } from "@/lib/server/accounts/sign-in/sign-in";
import { readJson } from "@/lib/server/host/web/read-json";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { outcomeOf } from "@/lib/server/platform/log";

/** A route and not an action, so that a proxy's log shows a wrong password as 401 and a limit as 429. */
export async function POST(request: Request): Promise<Response> {
  return statusResponse(
    await outcomeOf(async () => enter(await signInWithPassword(await readJson(request), await currentVisitor()))),
  );
}
