import { finishTrip } from "@/lib/server/accounts/sign-in/provider-client";
import { signInWithProvider } from "@/lib/server/accounts/sign-in/provider-sign-in";
import { currentVisitor, enter, readCookie, writeCookie } from "@/lib/server/accounts/sign-in/session-cookie";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { providerRedirect } from "@/lib/server/host/web/provider-redirect";
import { afterEntry } from "@/lib/views/accounts/accounts";

export function GET(request: Request): Promise<Response> {
  return providerRedirect(async () => {
    const sealedTrip = await readCookie("provider");
    await writeCookie("provider", "", 0);
    const { identity, next } = await finishTrip(new URL(request.url).searchParams, sealedTrip);
    return afterEntry(
      await enter(await signInWithProvider(identity, await currentVisitor(), recountOpenProposals)),
      next,
    );
  });
}
