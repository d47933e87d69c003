import type { IncomingHttpHeaders } from "node:http";
import { parseAddress } from "@/lib/server/accounts/sign-in/addresses";
import type { Reach } from "./reach";

export interface Caller {
  /** The client's address, which limits on signing in count by. */
  address: string;
  /** The site that the client asked for. Null where the request names none that can be read. */
  site: URL | null;
}

const listOf = (header: string | string[] | undefined): string[] =>
  String(header ?? "")
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean);

/** Some proxies add the client's port. */
const withoutPort = (entry: string): string => entry.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");

function siteAt(scheme: string, host: string | undefined): URL | null {
  const text = `${scheme}://${host}`;
  return host && /^[\w.:[\]-]+$/.test(host) && URL.canParse(text) ? new URL(text) : null;
}

/** Forwarding headers count only from a trusted proxy, since any client can send them. */
export function callerOf(peer: string, headers: IncomingHttpHeaders, { isProxy, publicAddress }: Reach): Caller {
  let client = parseAddress(peer);
  const forwarded = client && isProxy(client) ? headers : {};
  // Each proxy appends the address that it heard from. Anything left of the first untrusted one could be made up.
  for (const earlier of listOf(forwarded["x-forwarded-for"]).map(withoutPort).map(parseAddress).reverse()) {
    if (!client || !isProxy(client) || !earlier) break;
    client = earlier;
  }
  const address = client?.toString() ?? peer;
  const host = listOf(forwarded["x-forwarded-host"])[0] ?? headers.host;
  if (publicAddress && siteAt(publicAddress.protocol.slice(0, -1), host)?.origin === publicAddress.origin)
    return { address, site: publicAddress };
  return { address, site: siteAt(listOf(forwarded["x-forwarded-proto"])[0] === "https" ? "https" : "http", host) };
}
