import type { IncomingMessage } from "node:http";
import { callerOf } from "./caller";
import { isLocalName, type Reach } from "./reach";

export type Admission = { address: string } & ({ site: URL } | { status: number; reason: string });

const READING = ["GET", "HEAD", "OPTIONS"];
const PROXY_SIGNS = /^(forwarded|via|x-real-ip|x-forwarded-.*)$/;
const FROM_ELSEWHERE =
  "This request came from a page of another site, and nothing was done. If it came from Plumbline's own, have an administrator set PLUMBLINE_URL to the address in your browser.";

/** Decides, before the app sees a request, whether it is for this server and from one of its own pages. */
export function admit(
  peer: string,
  { method = "", url = "", headers }: Pick<IncomingMessage, "method" | "url" | "headers">,
  reach: Reach,
): Admission {
  const { address, site } = callerOf(peer, headers, reach);
  if (!site) return { address, status: 400, reason: "The request names no host. Send a Host header." };
  // By name too, because another site can point a name of its own at this machine.
  if (reach.localOnly && (!isLocalName(site.hostname) || Object.keys(headers).some((name) => PROXY_SIGNS.test(name))))
    return { address, status: 403, reason: reach.localOnly };
  // PostgreSQL can neither store nor search for one.
  if (url.includes("%00")) return { address, status: 400, reason: "The address holds a null character. Remove %00." };
  if (READING.includes(method)) return { address, site };

  // A browser names the page behind every such request. A program sends neither header, and has no one else's cookies.
  const { origin, "sec-fetch-site": relation = "none" } = headers;
  const own = origin === undefined ? site : [site, reach.publicAddress].find((known) => known?.origin === origin);
  if (own && ["same-origin", "none"].includes(String(relation))) return { address, site: own };
  return { address, status: 403, reason: FROM_ELSEWHERE };
}
