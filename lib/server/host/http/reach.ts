import ipaddr from "ipaddr.js";
import { Refusal } from "@/lib/core/problems";
import { parseAddress, type Address } from "@/lib/server/accounts/sign-in/addresses";

/** Who may reach the server, and at what address. */
export interface Reach {
  /** From PLUMBLINE_URL. */
  publicAddress: URL | null;
  /** By PLUMBLINE_TRUSTED_PROXIES. */
  isProxy: (address: Address) => boolean;
  /** Why only this machine is answered, in words for anyone else. Null where others are. */
  localOnly: string | null;
  /** Whether another machine could be the first to arrive. */
  exposed: boolean;
}

const SAMPLE_IS_LOCAL = "Anyone can sign in to the sample, so it is served on localhost only.";
const NO_ADDRESS =
  "Plumbline answers only at localhost until it knows its address. Set PLUMBLINE_URL to the address that people use, and start it again.";

export function isLocalName(hostname: string): boolean {
  return ["localhost", "127.0.0.1", "::1", "[::1]"].includes(hostname);
}

/** Ranges are compared as IPv6, so that one matches an IPv4 address however either is written. */
const asIPv6 = (address: Address): ipaddr.IPv6 =>
  address instanceof ipaddr.IPv4 ? address.toIPv4MappedAddress() : address;

function parseRange(entry: string): [ipaddr.IPv6, number] {
  const [written = ""] = entry.split("/");
  const address = parseAddress(written);
  if (!address || (entry !== written && !ipaddr.isValidCIDR(entry)))
    throw new Refusal(
      "bad-input",
      `PLUMBLINE_TRUSTED_PROXIES holds "${entry}", which is no address or range. Write them as 127.0.0.1,10.0.0.0/8.`,
    );
  if (entry === written) return [asIPv6(address), 128];
  const [start, bits] = ipaddr.parseCIDR(entry);
  return [asIPv6(address), start.kind() === "ipv4" ? bits + 96 : bits];
}

function parseSite(text: string): URL {
  const address = URL.canParse(text) ? new URL(text) : null;
  if (address && /^https?:$/.test(address.protocol) && address.href === `${address.origin}/`) return address;
  throw new Refusal(
    "bad-input",
    "PLUMBLINE_URL is not the address of a site. Write it as https://plumbline.example.com, with no path.",
  );
}

export function reachOf(host: string, sample: boolean, settings: Record<string, string | undefined>): Reach {
  const publicAddress = settings.PLUMBLINE_URL ? parseSite(settings.PLUMBLINE_URL) : null;
  const proxies = (settings.PLUMBLINE_TRUSTED_PROXIES ?? "")
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseRange);
  if (sample && !isLocalName(host))
    throw new Refusal("forbidden", `${SAMPLE_IS_LOCAL} Leave out --host, or name a real workspace.`);
  if (sample && publicAddress && !isLocalName(publicAddress.hostname))
    throw new Refusal("forbidden", `${SAMPLE_IS_LOCAL} Unset PLUMBLINE_URL, or name a real workspace.`);
  if (proxies.length > 0 && !publicAddress)
    throw new Refusal(
      "bad-input",
      "PLUMBLINE_TRUSTED_PROXIES is set, but PLUMBLINE_URL is not. Set it to the address that people use.",
    );
  const exposed = !isLocalName(host) || publicAddress !== null;
  const localOnly = sample ? `${SAMPLE_IS_LOCAL} Open it there, with no proxy.` : exposed ? null : NO_ADDRESS;
  const isProxy = (address: Address): boolean => proxies.some((range) => asIPv6(address).match(range));
  return { publicAddress, isProxy, localOnly, exposed };
}
