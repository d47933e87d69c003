import { currentVisitor, enter } from "@/lib/server/auth/session-cookie";
import { signInWithPassword } from "@/lib/server/auth/sign-in";
import { outcomeOf } from "@/lib/server/log";
import { readJson } from "@/lib/server/web/read-json";
import { statusResponse } from "@/lib/server/web/status-response";

/** A route and not an action, so that a proxy's log shows a wrong password as 401 and a limit as 429. */
export async function POST(request: Request): Promise<Response> {
  return statusResponse(
    await outcomeOf(async () => enter(await signInWithPassword(await readJson(request), await currentVisitor()))),
  );
}
