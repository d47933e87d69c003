import { BlockList, isIP } from "node:net";
import { Refusal } from "@/lib/core/problems";

/** Who may reach the server, and at what address. */
export interface Reach {
  /** From PLUMBLINE_URL. */
  publicAddress: URL | null;
  proxies: BlockList;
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

export function familyOf(address: string): "ipv4" | "ipv6" {
  return isIP(address) === 6 ? "ipv6" : "ipv4";
}

function parseProxies(text: string): BlockList {
  const proxies = new BlockList();
  for (const entry of text.split(/[\s,]+/).filter(Boolean)) {
    const [, address = "", bits] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
    const longest = isIP(address) === 6 ? 128 : 32;
    if (!isIP(address) || Number(bits ?? 0) > longest)
      throw new Refusal(
        "bad-input",
        `PLUMBLINE_TRUSTED_PROXIES holds "${entry}", which is no address or range. Write them as 127.0.0.1,10.0.0.0/8.`,
      );
    proxies.addSubnet(address, Number(bits ?? longest), familyOf(address));
  }
  return proxies;
}

function parseAddress(text: string): URL {
  const address = URL.canParse(text) ? new URL(text) : null;
  if (address && /^https?:$/.test(address.protocol) && address.href === `${address.origin}/`) return address;
  throw new Refusal(
    "bad-input",
    "PLUMBLINE_URL is not the address of a site. Write it as https://plumbline.example.com, with no path.",
  );
}

export function reachOf(host: string, sample: boolean, settings: Record<string, string | undefined>): Reach {
  const publicAddress = settings.PLUMBLINE_URL ? parseAddress(settings.PLUMBLINE_URL) : null;
  const proxies = parseProxies(settings.PLUMBLINE_TRUSTED_PROXIES ?? "");
  if (sample && !isLocalName(host))
    throw new Refusal("forbidden", `${SAMPLE_IS_LOCAL} Leave out --host, or name a real workspace.`);
  if (sample && publicAddress && !isLocalName(publicAddress.hostname))
    throw new Refusal("forbidden", `${SAMPLE_IS_LOCAL} Unset PLUMBLINE_URL, or name a real workspace.`);
  if (proxies.rules.length > 0 && !publicAddress)
    throw new Refusal(
      "bad-input",
      "PLUMBLINE_TRUSTED_PROXIES is set, but PLUMBLINE_URL is not. Set it to the address that people use.",
    );
  const exposed = !isLocalName(host) || publicAddress !== null;
  const localOnly = sample ? `${SAMPLE_IS_LOCAL} Open it there, with no proxy.` : exposed ? null : NO_ADDRESS;
  return { publicAddress, proxies, localOnly, exposed };
}
