import type { SignInMethod } from "@/lib/workflow/events/accounts";
import type { Role } from "@/lib/workflow/roles";
import type { Scope } from "@/lib/workflow/token-scopes";
import type { Person } from "./people";

export const TOKEN_DAYS = [7, 30, 90, 365] as const;

export interface SessionView {
  id: string;
  method: SignInMethod;
  address: string;
  browser: string;
  createdAt: string;
  activeAt: string;
  current: boolean;
}

export interface TokenView {
  id: string;
  name: string;
  owner: string;
  ending: string;
  scopes: Scope[];
  expiresAt: string | null;
  usedAt: string | null;
  /** Suspended while its owner is deactivated, or has a role for none of its scopes. */
  state: "active" | "expiring" | "expired" | "suspended" | "revoked";
}

export interface NewToken {
  name: string;
  scopes: Scope[];
  days: number;
}

export interface AccountView extends Person {
  hasPassword: boolean;
  /** Null while two-factor codes are off. */
  recoveryCodesLeft: number | null;
  /** The OpenID provider that it is linked to. */
  issuer: string | null;
  sessions: SessionView[];
  tokens: TokenView[];
}

export interface Invitee {
  name: string;
  email: string;
  roles: Role[];
}

export interface InvitationView extends Invitee {
  id: string;
  expiresAt: string;
  expired: boolean;
}

/** What became of an invitation's or a reset's link. */
export interface Delivery {
  email: string;
  expiresAt: string;
  /** Null where it was mailed: then only its owner has it. */
  link: string | null;
  mailError: string | null;
}

export interface Enrolment {
  /** For typing into an authenticator. */
  key: string;
  /** For its camera. */
  uri: string;
}

/** The address bar carries only the key, so that nobody can put words of their own on the sign-in page. */
export const PROVIDER_PROBLEMS = {
  "not-set": "Single sign-on is not set up here. Sign in with a password.",
  unreachable:
    "The provider did not answer as expected. Try again, or have an administrator check PLUMBLINE_OIDC_ISSUER.",
  expired: "That sign-in took too long, or began in another browser. Start it again.",
  declined: "The provider did not sign you in. Try again, or ask whoever runs it for access.",
  rejected:
    "The provider's answer could not be confirmed. Try again, or have an administrator check the client's secret.",
  unverified: "The provider has not verified your email address. Verify it there, or sign in with a password.",
  unknown: "You have no active account or open invitation under that identity. Ask an administrator.",
  failed: "Plumbline could not finish that sign-in. Try again in a moment.",
};
export type ProviderProblem = keyof typeof PROVIDER_PROBLEMS;

/** Where to go after signing in: a path on this server, and never another site. */
export function ownPath(wanted: string | null): string {
  return wanted && /^\/(?![/\\])[!-~]{0,1000}$/.test(wanted) ? wanted : "/";
}

export interface Entry {
  needsCode: boolean;
}

export function afterEntry({ needsCode }: Entry, next: string): string {
  return needsCode ? `/sign-in/code?next=${encodeURIComponent(next)}` : next;
}

export const accountAddress = {
  own: "/settings/account",
  person: (id: string): string => `/settings/people/${id}`,
  provider: (next: string): string => `/api/auth/oidc/start?next=${encodeURIComponent(next)}`,
};
