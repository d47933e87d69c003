import { counted, formatInstant, listed } from "@/lib/core/format";
import { SCOPE_RULES, type Scope } from "../token-scopes";
import type { Wording } from "./wording";

export type SignInMethod = "password" | "provider" | "sample";
export type Factor = "code" | "recovery-code";

/** Each names the account that it concerns. None holds a password, code, link or token. */
export type AccountEvent = { userId: string; name: string } & (
  | { type: "user.signed-in"; method: SignInMethod; factor: Factor | null; address: string }
  | { type: "user.attempt-failed"; guess: "password" | "code"; address: string; wasLast: boolean }
  | { type: "user.sessions-ended"; count: number }
  | { type: "user.reset-requested"; address: string }
  | { type: "user.provider-linked"; issuer: string; subject: string }
  | { type: "user.token-created"; tokenId: string; token: string; scopes: Scope[]; expiresAt: string }
  | { type: "user.token-revoked"; tokenId: string; token: string }
  | {
      type:
        | "user.signed-out"
        | "user.password-set"
        | "user.reset-issued"
        | "user.two-factor-started"
        | "user.two-factor-stopped"
        | "user.recovery-codes-renewed"
        | "user.provider-unlinked";
    }
);

export const METHOD_NAMES: Record<SignInMethod, string> = {
  password: "a password",
  provider: "single sign-on",
  sample: "one click",
};
const FACTOR_NAMES: Record<Factor, string> = { code: "a two-factor code", "recovery-code": "a recovery code" };

export const ACCOUNT_EVENTS: Wording<AccountEvent> = {
  "user.signed-in": ({ method, factor, address }) =>
    `Signed in from ${address} with ${METHOD_NAMES[method]}${factor ? ` and ${FACTOR_NAMES[factor]}` : ""}`,
  "user.attempt-failed": ({ name, guess, address, wasLast }) =>
    `Gave a wrong ${guess} for ${name} from ${address}${wasLast ? ", and reached the limit" : ""}`,
  "user.signed-out": () => "Signed out",
  "user.sessions-ended": ({ name, count }) => `Ended ${counted(count, "session")} of ${name}`,
  "user.password-set": ({ name }) => `Set a new password for ${name}`,
  "user.reset-requested": ({ name, address }) => `Asked from ${address} for a password link for ${name}`,
  "user.reset-issued": ({ name }) => `Made a password link for ${name}`,
  "user.two-factor-started": ({ name }) => `Turned on two-factor codes for ${name}`,
  "user.two-factor-stopped": ({ name }) => `Turned off two-factor codes for ${name}`,
  "user.recovery-codes-renewed": ({ name }) => `Made new recovery codes for ${name}`,
  "user.provider-linked": ({ name, issuer }) => `Linked ${name} to an identity at ${issuer}`,
  "user.provider-unlinked": ({ name }) => `Unlinked ${name} from single sign-on`,
  "user.token-created": ({ token, scopes, expiresAt }) =>
    `Made the token “${token}”, to ${listed(scopes.map((scope) => SCOPE_RULES[scope].name.toLowerCase()))} until ${formatInstant(expiresAt)}`,
  "user.token-revoked": ({ name, token }) => `Revoked the token “${token}” of ${name}`,
};
