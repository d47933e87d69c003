import { TOTP, URI } from "otpauth";
import { vi } from "vitest";
import { findSession } from "@/lib/server/accounts/sign-in/sessions";
import { signInWithPassword } from "@/lib/server/accounts/sign-in/sign-in";
import { issueRecoveryCodes, startTwoFactor } from "@/lib/server/accounts/sign-in/two-factor";
import type { Visitor } from "@/lib/server/accounts/sign-in/visitor";
import { database } from "@/lib/server/platform/database/client";
import { outcomeOf } from "@/lib/server/platform/log";
import type { Actor } from "@/lib/workflow/roles";
import { PASSWORD, setClock } from "../support/workspace";

export const from = (host = 1, cookie?: string): Visitor => ({ address: `192.0.2.${host}`, browser: "A test", cookie });
export const holding = (cookie: string) => from(1, cookie);
export const secretIn = (link: string | null) => new URL(link!).hash.slice(1);
export const later = (minutes: number) => setClock(new Date(Date.now() + minutes * 60_000).toISOString());

export const tryPassword = (name: string, password: string, visitor = from()) =>
  signInWithPassword({ email: `${name}@example.com`, password }, visitor);
export const signIn = async (name: string) => (await tryPassword(name, PASSWORD)).secret;
export const nameOf = async (cookie: string) => (await findSession(cookie))?.actor.name ?? null;

export function stubSettings(settings: Record<string, string>) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
}

/** Runs them all at once, and counts how they ended. */
export async function endings(count: number, attempt: (position: number) => Promise<unknown>) {
  const outcomes = await Promise.all(Array.from({ length: count }, (_, at) => outcomeOf(() => attempt(at))));
  const tally: Record<string, number> = {};
  for (const key of outcomes.map((each) => (each.ok ? "ok" : each.refusal.code))) tally[key] = (tally[key] ?? 0) + 1;
  return tally;
}

export async function logged(type: string) {
  const events = await database().auditEvent.findMany({ where: { type }, orderBy: { sequence: "asc" } });
  return events.map(({ actorName, summary }) => `${actorName}: ${summary}`);
}

/** The codes come from another library than the product's. */
export async function turnOnCodes(actor: Actor, visitor = from()) {
  const { uri, key } = await startTwoFactor(actor, { password: PASSWORD }, visitor);
  const code = (steps = 0) => (URI.parse(uri) as TOTP).generate({ timestamp: Date.now() + steps * 30_000 });
  return { key, code, recovery: await issueRecoveryCodes(actor, { code: code() }, visitor) };
}
