import { Refusal } from "@/lib/core/problems";

export interface ProviderSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** For the button. */
  name: string;
  /** For a provider that controls its users' addresses and does not say that they are verified. */
  trustsEmail: boolean;
}

const LONGEST = 100_000;

function wholeSetting(name: string, fallback: number): number {
  const value = Number(process.env[name] || fallback);
  if (Number.isInteger(value) && value >= 1 && value <= LONGEST) return value;
  throw new Refusal("bad-input", `${name} is not a whole number from 1 to 100,000. Fix or remove it, and restart.`);
}

export function sessionLimits(): { idleMinutes: number; hours: number } {
  return {
    idleMinutes: wholeSetting("PLUMBLINE_SESSION_IDLE_MINUTES", 240),
    hours: wholeSetting("PLUMBLINE_SESSION_HOURS", 24),
  };
}

/** HTTPS, or this machine. */
export function isPrivateChannel(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return protocol === "https:" || (protocol === "http:" && ["localhost", "127.0.0.1", "[::1]"].includes(hostname));
}

export function providerSettings(): ProviderSettings | null {
  const {
    PLUMBLINE_OIDC_ISSUER: issuer = "",
    PLUMBLINE_OIDC_CLIENT_ID: clientId = "",
    PLUMBLINE_OIDC_CLIENT_SECRET: clientSecret = "",
    PLUMBLINE_OIDC_NAME: name,
    PLUMBLINE_OIDC_TRUST_EMAIL: trust,
  } = process.env;
  if (!issuer && !clientId && !clientSecret) return null;
  if (!issuer || !clientId || !clientSecret) {
    const message =
      "Single sign-on takes PLUMBLINE_OIDC_ISSUER, PLUMBLINE_OIDC_CLIENT_ID and PLUMBLINE_OIDC_CLIENT_SECRET. Set all three or none, and restart.";
    throw new Refusal("bad-input", message);
  }
  if (!isPrivateChannel(issuer))
    throw new Refusal("bad-input", "PLUMBLINE_OIDC_ISSUER is not an https:// address. Fix it, and restart.");
  return { issuer, clientId, clientSecret, name: name || "single sign-on", trustsEmail: trust === "true" };
}

/** For a server's start, so that a slip stops it there and not at somebody's sign-in. */
export function checkSignInSettings(): void {
  sessionLimits();
  providerSettings();
}
