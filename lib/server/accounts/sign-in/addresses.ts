import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

export type Address = ipaddr.IPv4 | ipaddr.IPv6;

/**
 * An IPv4 address mapped into IPv6 comes back as IPv4, and a zone such as %eth0 is dropped.
 * Odd forms give null: ipaddr.js alone would take 0x7f.1 and the obsolete ::127.0.0.1 for 127.0.0.1.
 */
export function parseAddress(text: string): Address | null {
  return isIP(text) && !/^::\d+\./.test(text) ? ipaddr.process(text.replace(/%.*/, "")) : null;
}

/** What a limit on attempts counts by. One IPv6 customer has a whole /64 of addresses. */
export function networkOf(text: string): string {
  const address = parseAddress(text);
  if (address?.kind() !== "ipv6") return address?.toString() ?? text;
  return `${address.toNormalizedString().split(":", 4).join(":")}::/64`;
}
