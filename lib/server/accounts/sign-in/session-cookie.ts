import { cookies, headers } from "next/headers";
import { publicUrl } from "@/lib/server/platform/settings";
import type { Entry } from "@/lib/views/accounts/accounts";
import { parseAddress } from "./addresses";
import { workspaceKey } from "./secrets";
import type { Admission } from "./sessions";
import { sessionLimits } from "./sign-in-settings";
import { browserOf, type Visitor } from "./visitor";

type Purpose = "session" | "provider";

const isSecure = (): boolean => publicUrl().startsWith("https:");

/** Browsers share cookies between ports, so each workspace names its own. The prefix keeps sibling hosts from setting it. */
async function cookieName(purpose: Purpose): Promise<string> {
  return `${isSecure() ? "__Host-" : ""}plumbline-${(await workspaceKey("cookie names")).slice(0, 8)}.${purpose}`;
}

/** From cookies(), which unlike headers() holds a value that an action has just replaced. */
export async function readCookie(purpose: Purpose): Promise<string | undefined> {
  return (await cookies()).get(await cookieName(purpose))?.value;
}

/** With no seconds, it removes the cookie. */
export async function writeCookie(purpose: Purpose, value: string, seconds: number): Promise<void> {
  const options = { httpOnly: true, sameSite: "lax", secure: isSecure(), path: "/", maxAge: seconds } as const;
  (await cookies()).set(await cookieName(purpose), value, options);
}

/** Puts the secret in the cookie, and gives what the page may know. */
export async function enter({ secret, needsCode }: Admission): Promise<Entry> {
  await writeCookie("session", secret, sessionLimits().hours * 3600);
  return { needsCode };
}

export async function currentVisitor(): Promise<Visitor> {
  const sent = await headers();
  // The server has put the true address there, whatever the client sent.
  const address = parseAddress(sent.get("x-forwarded-for") ?? "");
  return {
    address: address?.toString() ?? "an unknown address",
    browser: browserOf(sent.get("user-agent") ?? ""),
    cookie: await readCookie("session"),
  };
}
