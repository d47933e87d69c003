import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { Refusal } from "@/lib/core/problems";
import { outcomeOf } from "@/lib/server/platform/log";
import type { Actor } from "@/lib/workflow/roles";
import { readCookie } from "./session-cookie";
import { findSession, noteActivity, type LiveSession } from "./sessions";

/** Read afresh for each request, so that a revocation or a change of role holds at once. */
const currentSession = cache(async () => findSession(await readCookie("session")));

/** Nobody waits for it. */
const stayActive = cache((session: LiveSession): void => void outcomeOf(() => noteActivity(session)));

function required(session: LiveSession | null): LiveSession {
  if (session) return session;
  throw new Refusal("signed-out", "You are signed out. Sign in again in another tab, then repeat this here.");
}

/** For pages. Each one calls it: a layout does not guard what lies under it. */
export async function pageUser(): Promise<Actor> {
  const session = await currentSession();
  if (session) {
    stayActive(session);
    return session.actor;
  }
  const wanted = (await headers()).get("x-plumbline-path") ?? "/";
  redirect(wanted === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(wanted)}`);
}

/** For actions and routes. Pages poll routes by themselves, so only an action shows that somebody is there. */
export async function requireUser(): Promise<Actor> {
  const session = required(await currentSession());
  if ((await headers()).has("next-action")) stayActive(session);
  return session.actor;
}

/** For a stream, which asks again long after its request. */
export async function sessionCheck(): Promise<() => Promise<Actor>> {
  const cookie = await readCookie("session");
  return async () => required(await findSession(cookie)).actor;
}
