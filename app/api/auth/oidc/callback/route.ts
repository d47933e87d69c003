import { finishTrip } from "@/lib/server/auth/provider-client";
import { signInWithProvider } from "@/lib/server/auth/provider-sign-in";
import { currentVisitor, enter, readCookie, writeCookie } from "@/lib/server/auth/session-cookie";
import { providerRedirect } from "@/lib/server/web/provider-redirect";
import { afterEntry } from "@/lib/views/accounts";

export const dynamic = "force-dynamic";

export function GET(request: Request): Promise<Response> {
  return providerRedirect(async () => {
    const sealedTrip = await readCookie("provider");
    await writeCookie("provider", "", 0);
    const { identity, next } = await finishTrip(new URL(request.url).searchParams, sealedTrip);
    return afterEntry(await enter(await signInWithProvider(identity, await currentVisitor())), next);
  });
}
