import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { familyOf, type Reach } from "./reach";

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

/** Without the port that some proxies add, or the IPv6 dress of an IPv4 address. */
function bare(address: string): string {
  return address.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2").replace(/^::ffff:(?=\d+\.)/i, "");
}

function siteAt(scheme: string, host: string | undefined): URL | null {
  const text = `${scheme}://${host}`;
  return host && /^[\w.:[\]-]+$/.test(host) && URL.canParse(text) ? new URL(text) : null;
}

/** Forwarding headers count only from a trusted proxy, since any client can send them. */
export function callerOf(peer: string, headers: IncomingHttpHeaders, { proxies, publicAddress }: Reach): Caller {
  const isProxy = (address: string): boolean => proxies.check(address, familyOf(address));
  let address = bare(peer);
  const forwarded = isProxy(address) ? headers : {};
  // Each proxy appends whom it heard from, so what lies left of the first stranger is that stranger's own claim.
  for (const earlier of listOf(forwarded["x-forwarded-for"]).map(bare).reverse()) {
    if (!isProxy(address) || !isIP(earlier)) break;
    address = earlier;
  }
  const host = listOf(forwarded["x-forwarded-host"])[0] ?? headers.host;
  if (publicAddress && siteAt(publicAddress.protocol.slice(0, -1), host)?.origin === publicAddress.origin)
    return { address, site: publicAddress };
  return { address, site: siteAt(listOf(forwarded["x-forwarded-proto"])[0] === "https" ? "https" : "http", host) };
}
