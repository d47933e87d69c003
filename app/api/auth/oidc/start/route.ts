import { startTrip, TRIP_SECONDS } from "@/lib/server/accounts/sign-in/provider-client";
import { writeCookie } from "@/lib/server/accounts/sign-in/session-cookie";
import { providerRedirect } from "@/lib/server/host/web/provider-redirect";

/** A link and not a form, since forms may lead only to this server. */
export function GET(request: Request): Promise<Response> {
  return providerRedirect(async () => {
    const { url, sealedTrip } = await startTrip(new URL(request.url).searchParams.get("next"));
    await writeCookie("provider", sealedTrip, TRIP_SECONDS);
    return url;
  });
}
