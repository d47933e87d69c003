import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

export type Claims = { email: string; email_verified?: boolean; roles?: string[] };

const CLIENT = { client_id: "plumbline", client_secret: "a secret: with/odd+characters" };
const LIFETIMES = { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 };

/** In place of the library's own page, which loads a font from the web: a link for each subject. */
async function interact(provider: Provider, subjects: string[], request: IncomingMessage, response: ServerResponse) {
  const accountId = new URL(request.url!, provider.issuer).searchParams.get("as");
  if (accountId === null) {
    const links = subjects.map((subject) => `<a href="?as=${subject}">${subject}</a>`).join(" ");
    response.setHeader("content-type", "text/html");
    return void response.end(`<!doctype html><link rel="icon" href="data:,"><h1>The provider</h1>${links}`);
  }
  if (!subjects.includes(accountId)) return provider.interactionFinished(request, response, { error: "access_denied" });
  const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
  grant.addOIDCScope("openid email");
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

/** A real OpenID provider on this machine, whose people are `subjects`. It answers once Plumbline is registered. */
export async function startProvider(subjects: Record<string, Claims>) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const register = (plumblineUrl: string) => {
    const provider = new Provider(issuer, {
      clients: [{ ...CLIENT, redirect_uris: [`${plumblineUrl}/api/auth/oidc/callback`] }],
      jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
      cookies: { keys: ["for tests"] },
      claims: { email: ["email", "email_verified", "roles"] },
      features: { devInteractions: { enabled: false } },
      ttl: LIFETIMES,
      findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...subjects[sub] }) }),
    });
    const answer = provider.callback();
    server.on("request", (request, response) =>
      request.url!.startsWith("/interaction/")
        ? interact(provider, Object.keys(subjects), request, response)
        : answer(request, response),
    );
  };
  const settings = {
    PLUMBLINE_OIDC_ISSUER: issuer,
    PLUMBLINE_OIDC_CLIENT_ID: CLIENT.client_id,
    PLUMBLINE_OIDC_CLIENT_SECRET: CLIENT.client_secret,
    PLUMBLINE_OIDC_NAME: "the firm",
  };
  return { issuer, settings, register, stop: () => server.close().closeAllConnections() };
}
