import { createAuthorizationURL, validateAuthorizationCode, validateToken } from "better-auth/oauth2";
import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { publicUrl } from "@/lib/server/platform/settings";
import { ownPath, PROVIDER_PROBLEMS, type ProviderProblem } from "@/lib/views/accounts/accounts";
import { fromNow } from "./instants";
import { newSecret, seal, unseal } from "./secrets";
import { isPrivateChannel, providerSettings, type ProviderSettings } from "./sign-in-settings";

// OpenID Connect's authorization code flow, with PKCE. No token of the provider's is kept.

export const TRIP_SECONDS = 600;
const TRIP_PURPOSE = "trips to the provider";
const TIMEOUT_MS = 10_000;

const endpoint = z.string().refine(isPrivateChannel);
const discoverySchema = z.object({
  issuer: z.string(),
  authorization_endpoint: endpoint,
  token_endpoint: endpoint,
  jwks_uri: endpoint,
  userinfo_endpoint: endpoint.optional(),
  token_endpoint_auth_methods_supported: z.array(z.string()).default(["client_secret_basic"]),
});
const claimsSchema = z.object({
  sub: z.string().min(1).max(255),
  nonce: z.string().optional(),
  azp: z.string().optional(),
  email: z.string().optional(),
  email_verified: z.unknown().optional(),
});

type Provider = ProviderSettings & z.output<typeof discoverySchema>;
type Trip = Record<"state" | "nonce" | "codeVerifier" | "next" | "expiresAt", string>;

export interface Identity {
  issuer: string;
  subject: string;
  /** Null unless the provider vouches for it. */
  email: string | null;
}

export const providerRefusal = (problem: ProviderProblem): Refusal =>
  new Refusal("signed-out", PROVIDER_PROBLEMS[problem]);

/** The cause is dropped, since it may quote a token. */
const orRefuse = <Result>(problem: ProviderProblem, work: Promise<Result>): Promise<Result> =>
  work.catch(() => Promise.reject(providerRefusal(problem)));

const callbackUrl = (): string => `${publicUrl()}/api/auth/oidc/callback`;

async function getJson<Shape>(url: string, schema: z.ZodType<Shape>, headers = {}): Promise<Shape> {
  const response = await fetch(url, { headers, redirect: "error", signal: AbortSignal.timeout(TIMEOUT_MS) });
  return schema.parse(await response.json());
}

async function discover(): Promise<Provider> {
  const settings = providerSettings();
  if (!settings) throw providerRefusal("not-set");
  const base = settings.issuer.replace(/\/$/, "");
  const found = await orRefuse("unreachable", getJson(`${base}/.well-known/openid-configuration`, discoverySchema));
  if (found.issuer.replace(/\/$/, "") !== base) throw providerRefusal("unreachable");
  return { ...settings, ...found };
}

/** Where to send the browser, and what it must bring back in a cookie. */
export async function startTrip(next: string | null): Promise<{ url: string; sealedTrip: string }> {
  const { clientId, authorization_endpoint: authorizationEndpoint } = await discover();
  const secrets = { state: newSecret(), nonce: newSecret(), codeVerifier: newSecret() };
  const request = { id: "oidc", options: { clientId }, scopes: ["openid", "email"], redirectURI: callbackUrl() };
  const url = await createAuthorizationURL({ ...request, ...secrets, authorizationEndpoint });
  const trip: Trip = { ...secrets, next: ownPath(next), expiresAt: fromNow(TRIP_SECONDS * 1000) };
  return { url: url.href, sealedTrip: await seal(TRIP_PURPOSE, JSON.stringify(trip)) };
}

async function redeem(provider: Provider, code: string, { nonce, codeVerifier }: Trip): Promise<Identity> {
  const { issuer, clientId, clientSecret, userinfo_endpoint: userinfo } = provider;
  const { idToken = "", accessToken } = await validateAuthorizationCode({
    code,
    codeVerifier,
    redirectURI: callbackUrl(),
    options: { clientId, clientSecret },
    tokenEndpoint: provider.token_endpoint,
    authentication: provider.token_endpoint_auth_methods_supported.includes("client_secret_basic") ? "basic" : "post",
  });
  const checks = { issuer, audience: clientId, requiredClaims: ["exp", "iat"], clockTolerance: 60 };
  const signed = claimsSchema.parse((await validateToken(idToken, provider.jwks_uri, checks)).payload);
  if (signed.nonce !== nonce || (signed.azp ?? clientId) !== clientId) throw new Error("Meant for another sign-in");
  const claims =
    signed.email || !userinfo
      ? signed
      : await getJson(userinfo, claimsSchema, { authorization: `Bearer ${accessToken}` });
  if (claims.sub !== signed.sub) throw new Error("About somebody else");
  const isVerified = String(claims.email_verified ?? provider.trustsEmail) === "true";
  // Lowering some letters beyond ASCII would turn one address into another's.
  const email = isVerified && claims.email && /^[!-~]+$/.test(claims.email) ? claims.email.toLowerCase() : null;
  return { issuer, subject: signed.sub, email };
}

/** Who the provider says has come back. */
export async function finishTrip(
  query: URLSearchParams,
  sealedTrip = "",
): Promise<{ identity: Identity; next: string }> {
  const trip = JSON.parse(await orRefuse("expired", unseal(TRIP_PURPOSE, sealedTrip))) as Trip;
  if (trip.expiresAt < fromNow() || query.get("state") !== trip.state) throw providerRefusal("expired");
  const code = query.get("code");
  if (!code) throw providerRefusal("declined");
  return { identity: await orRefuse("rejected", redeem(await discover(), code, trip)), next: trip.next };
}
